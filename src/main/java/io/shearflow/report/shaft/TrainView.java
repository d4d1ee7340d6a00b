package io.shearflow.report.shaft;

import static io.shearflow.units.Measure.ANGLE;
import static io.shearflow.units.Measure.FORCE;
import static io.shearflow.units.Measure.LENGTH;
import static io.shearflow.units.Measure.NUMBER;
import static io.shearflow.units.Measure.POWER;
import static io.shearflow.units.Measure.SPEED;
import static io.shearflow.units.Measure.STRESS;
import static io.shearflow.units.Measure.TORQUE;

import io.shearflow.api.Point;
import io.shearflow.api.ShaftResult;
import io.shearflow.api.TrainResult;
import io.shearflow.figures.shaft.TrainFigure;
import io.shearflow.member.TrainSolution;
import io.shearflow.member.shaft.SolvedShaft;
import io.shearflow.model.Train;
import io.shearflow.numerics.Unknown;
import io.shearflow.report.document.Block;
import io.shearflow.report.document.Text;
import io.shearflow.report.page.Page;
import io.shearflow.report.page.Terminal;
import io.shearflow.report.table.Facts;
import io.shearflow.report.table.Grid;
import io.shearflow.report.view.Balances;
import io.shearflow.report.view.MemberView;
import io.shearflow.report.view.SectionView;
import io.shearflow.section.SectionModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Geared shafts in a report: the train, and then each shaft as a shaft. */
public final class TrainView implements MemberView {
  private static final int MOST_SHAFTS_SHOWN = 8;

  private final TrainSolution solution;
  private final Train train;
  private final TrainResult result;
  private final List<ShaftView> shafts;

  public TrainView(TrainSolution solution, Function<SectionModel, SectionView> views) {
    this.solution = solution;
    train = solution.solved().train();
    result = solution.train();
    shafts = solution.shafts().stream().map(shaft -> new ShaftView(shaft, views)).toList();
  }

  private void forEach(BiConsumer<String, ShaftView> part) {
    for (int a = 0; a < Math.min(shafts.size(), MOST_SHAFTS_SHOWN); a++) {
      part.accept(train.axles().get(a).name(), shafts.get(a));
    }
  }

  @Override
  public String kind() {
    return "train of "
        + Facts.count(shafts.size(), "shaft")
        + " with "
        + Facts.count(train.gears().size(), "pair")
        + " of gears";
  }

  private Grid gears(int most) {
    return Grid.of(
        "Gears",
        List.of(
            Grid.Column.text("Gears"),
            new Grid.Column("Tooth force", "Tooth force $|F|$", FORCE),
            Page.column("Torques", TORQUE),
            Page.column("Rotations", ANGLE),
            Page.column("Power passed", POWER)),
        result.gears().size(),
        most,
        null,
        g -> {
          TrainResult.Gear gear = result.gears().get(g);
          return Grid.row(
              gear.first() + " to " + gear.second(),
              gear.force(),
              new Point(gear.firstTorque(), gear.secondTorque()),
              solution.problem().hasModulus()
                  ? new Point(
                      turn(train.gears().get(g).first()), turn(train.gears().get(g).second()))
                  : null,
              gear.power());
        });
  }

  private Grid overview(int most) {
    return Grid.of(
        "Shafts",
        List.of(
            Grid.Column.text("Shaft"),
            Page.column("Speed", SPEED),
            new Grid.Column("max tau", "$τ_{max}$", STRESS),
            Page.column("Rotation at start", ANGLE),
            Page.column("At end", ANGLE)),
        shafts.size(),
        most,
        a -> result.shafts().get(a).result().maxShearStress(),
        a -> {
          TrainResult.Axle axle = result.shafts().get(a);
          SolvedShaft solved = solution.solved().shafts().get(a);
          boolean stiff = solution.problem().hasModulus();
          return Grid.row(
              axle.name(),
              axle.speed(),
              axle.result().maxShearStress(),
              stiff ? solved.rotation(0, 0) : null,
              stiff ? solved.rotation(solved.spans().size() - 1, 1) : null);
        });
  }

  @Override
  public void summarise(Terminal out) {
    out.grid(overview(Terminal.MOST_ROWS));
    out.grid(gears(Terminal.MOST_ROWS));
    forEach((name, shaft) -> shaft.summarise(out, "Shaft: " + name));
  }

  @Override
  public Block.@Nullable Figure answer(Page page) {
    page.table(overview(Page.MOST_ROWS));
    page.table(gears(Page.MOST_ROWS));
    page.table(stations());
    return null;
  }

  @Override
  public void glance(Page page, int index) {
    answer(page);
    draw(page);
    forEach((name, shaft) -> page.within("Shaft '" + name + "'", () -> shaft.glance(page, index)));
  }

  @Override
  public Block.Figure draw(Page page) {
    int shown = Math.min(shafts.size(), MOST_SHAFTS_SHOWN);
    return page.figure(
        "problem",
        TrainFigure.of(
            train,
            shafts.subList(0, shown).stream().map(shaft -> shaft.silhouettes(page.units)).toList(),
            page.units),
        (shown < shafts.size() ? "The first " + shown + " shafts" : "The shafts")
            + " and their gears. A torque or a rotation is positive if it is right-handed about"
            + " $z$.");
  }

  @Override
  public void describe(Page page) {
    page.inputs(
        "The gears",
        List.of(
            Grid.Column.text("Pair"),
            Grid.Column.text("Between"),
            Page.column("At $z$", LENGTH),
            Page.column("Radii $r$", LENGTH),
            Page.column("Teeth", NUMBER)),
        train.gears().size(),
        g -> {
          Train.Gear gear = train.gears().get(g);
          Point sizes = new Point(gear.first().radius(), gear.second().radius());
          return Grid.row(
              g + 1,
              result.gears().get(g).first() + " and " + result.gears().get(g).second(),
              new Point(gear.first().at(), gear.second().at()),
              gear.sized() ? sizes : null,
              gear.sized() ? null : sizes);
        });
    forEach(
        (name, shaft) -> {
          page.say("**Shaft '@':**", name);
          shaft.describe(page);
        });
  }

  @Override
  public List<Text> assumptions(Page page) {
    return Stream.concat(
            shafts.stream().flatMap(shaft -> shaft.assumptions(page).stream()).distinct(),
            Stream.of(
                Text.of(
                    "Gears are rigid and mesh outside each other, with no backlash or loss."
                        + " Bearings take the tooth forces, so the bending that those cause is not"
                        + " counted.")))
        .toList();
  }

  @Override
  public void work(Page page) {
    if (!train.gears().isEmpty()) {
      new TrainWorking(page, solution.solved(), solution.problem().hasModulus()).write();
    }
    forEach((name, shaft) -> page.within("Shaft '" + name + "'", () -> shaft.work(page)));
  }

  @Override
  public void results(Page page) {
    forEach(
        (name, shaft) -> {
          page.step("Shaft '@'", name);
          if (page.full || shaft.varies()) {
            shaft.answer(page);
          } else {
            shaft.tables(page);
          }
          shaft.results(page);
        });
  }

  @Override
  public void balance(Balances balances) {
    forEach(
        (name, shaft) -> {
          balances.on(name);
          shaft.balance(balances);
        });
    for (int g = 0;
        solution.problem().hasModulus() && g < Math.min(train.gears().size(), MOST_SHAFTS_SHOWN);
        g++) {
      Train.Gear gear = train.gears().get(g);

      balances.add(
          "pair " + (g + 1),
          "The second gear turns as the first makes it",
          turn(gear.second()),
          -turn(gear.first()) * gear.first().radius() / gear.second().radius(),
          result.shafts().stream().mapToDouble(axle -> axle.result().twistRange()).max().orElse(0),
          ANGLE);
    }
  }

  private double turn(Train.Wheel wheel) {
    return solution.solved().shafts().get(wheel.axle()).probe("", wheel.at()).rotation();
  }

  /** What the file asks by name, and what the supports take. */
  private Grid stations() {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (TrainResult.Axle axle : result.shafts()) {
      for (ShaftResult.Probe probe : axle.result().probes()) {
        rows.add(
            Grid.row(
                axle.name(),
                probe.name(),
                probe.at(),
                probe.torque(),
                Unknown.orNull(probe.rotation())));
      }
      for (ShaftResult.Reaction reaction : axle.result().reactions()) {
        rows.add(Grid.row(axle.name(), "reaction", reaction.at(), reaction.torque(), null));
      }
    }
    return Grid.of(
        "Probes and supports",
        List.of(
            Grid.Column.text("Shaft"),
            Grid.Column.text("Point"),
            Page.column("$z$", LENGTH),
            Page.column("Torque", TORQUE),
            Page.column("Rotation $φ$", ANGLE)),
        rows.size(),
        Page.MOST_ROWS,
        null,
        rows::get);
  }
}
