package io.shearflow.check;

import io.shearflow.api.CaseResult;
import io.shearflow.api.MaterialStress;
import io.shearflow.api.Verdict;
import io.shearflow.model.LoadCase;
import io.shearflow.model.Resultants;
import io.shearflow.model.material.Material;
import io.shearflow.model.section.Node;
import io.shearflow.section.Criterion;
import io.shearflow.section.Fibre;
import io.shearflow.section.SectionModel;
import io.shearflow.section.Stability;
import io.shearflow.section.StressField;
import io.shearflow.section.StressPoint;
import io.shearflow.section.Unchecked;
import io.shearflow.section.Yielding;
import io.shearflow.section.buckling.BeamColumn;
import io.shearflow.section.buckling.Column;
import io.shearflow.section.buckling.MemberBuckling;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one set of loads does to a section. Each result is found when first asked for, so it serves
 * one thread.
 */
public final class Response {
  /** Distortion that may cost less than this is within the accuracy of the theory. */
  public static final double DISTORTS = 1.05;

  /** At this share of their buckling value, the loads add about that share to the strain. */
  private static final double FAR_FROM_BUCKLING = 0.005;

  private final SectionModel section;
  private final Resultants loads;
  private final @Nullable Double effectiveLength;
  private final StressField elastic;
  private final Yielding.@Nullable State yielded;
  private final double yieldRatio;
  private @Nullable Stability stability;
  private boolean wallsAlone;
  private final Map<Fibre, StressPoint> critical = new EnumMap<>(Fibre.class);

  private Response(
      SectionModel section,
      Resultants loads,
      @Nullable Double effectiveLength,
      @Nullable Supplier<Yielding.State> yielding) {
    this.section = section;
    this.loads = loads;
    this.effectiveLength = effectiveLength;
    elastic = section.under(loads);
    yieldRatio = Criterion.YIELD.of(elastic.highest(Fibre.SURFACE, Criterion.YIELD));
    yielded = yielding == null || yieldRatio <= 1 ? null : yielding.get();
  }

  /** With no yielding. */
  public static Response ofTorque(SectionModel section, double torque) {
    return new Response(section, Resultants.ofTorque(torque), null, null);
  }

  /**
   * At a station of a beam, with no yielding. With no effective length, buckling as a member is
   * left to the beam.
   */
  public static Response inBeam(
      SectionModel section, Resultants loads, @Nullable Double effectiveLength) {
    Response response = new Response(section, loads, effectiveLength, null);
    response.wallsAlone = effectiveLength == null;
    return response;
  }

  /**
   * Past yield where the section has a solution for that. The torque must then be under the plastic
   * one.
   */
  public static Response of(
      SectionModel section, Resultants loads, @Nullable Double effectiveLength) {
    Yielding yielding = section.yielding(loads);
    return new Response(
        section,
        loads,
        effectiveLength,
        yielding == null ? null : () -> yielding.under(loads.torque()));
  }

  /** As {@link #of}, for loads whose torque was found from this rate of twist. */
  public static Response twisted(
      SectionModel section, Resultants loads, @Nullable Double effectiveLength, double rate) {
    Yielding yielding = section.yielding(loads);
    return new Response(
        section, loads, effectiveLength, yielding == null ? null : () -> yielding.twisted(rate));
  }

  public SectionModel section() {
    return section;
  }

  /** The stresses with no yielding, on which stress limits are judged. */
  public StressField elastic() {
    return elastic;
  }

  /** The stresses as they are. */
  public StressField field() {
    return yielded == null ? elastic : yielded.field();
  }

  public CaseResult.@Nullable Plastic plastic() {
    return yielded == null ? null : yielded.plastic();
  }

  /** The highest elastic stress over the one at yield. */
  public double yieldRatio() {
    return yieldRatio;
  }

  public double shear(Fibre fibre) {
    return field().highest(fibre, Criterion.SHEAR).tau();
  }

  /** The point of highest von Mises stress. */
  public StressPoint critical(Fibre fibre) {
    return critical.computeIfAbsent(fibre, each -> field().highest(each, Criterion.VON_MISES));
  }

  public CaseResult.Range direct(Fibre fibre) {
    return new CaseResult.Range(
        field().highest(fibre, Criterion.TENSION).sigma(),
        field().highest(fibre, Criterion.COMPRESSION).sigma());
  }

  /** Of the walls, and of the member as a whole. */
  public Stability stability() {
    if (stability == null) stability = withMember(elastic.walls());
    return stability;
  }

  private Stability withMember(Stability walls) {
    double compression =
        loads.hasDirect() ? -elastic.highest(Fibre.SURFACE, Criterion.COMPRESSION).sigma() : 0;
    if (compression <= 0) return walls;
    Column column = section.column();
    if (column == null) {
      return walls.without(Unchecked.ofMember(section.rigidity().reference()));
    }
    if (wallsAlone) return walls;
    if (effectiveLength != null) {
      MemberBuckling member = MemberBuckling.of(column, effectiveLength, loads, compression);
      double distorted =
          MemberBuckling.of(column.distorted(effectiveLength), effectiveLength, loads, compression)
              .ratio();
      double softened = member.ratio() + section.shearSoftening(loads);
      if (softened > DISTORTS * member.ratio()) {
        walls =
            walls.without(new Unchecked(Unchecked.Reason.SOFT_IN_SHEAR, "the member", softened));
      }
      return distorted > DISTORTS * member.ratio()
          ? walls
              .with(member)
              .without(new Unchecked(Unchecked.Reason.DISTORTION, "the member", distorted))
          : walls.with(member);
    }
    boolean open =
        section.properties().cells().isEmpty() && !section.properties().walls().isEmpty();
    return column.dependsOnLength(loads, open)
        ? walls.without(new Unchecked(Unchecked.Reason.NO_LENGTH, "the member"))
        : walls;
  }

  /** What the loads add as the member bends; null if that is slight, or cannot be known. */
  public @Nullable BeamColumn beamColumn() {
    return stability().modes().stream()
        .filter(mode -> mode instanceof MemberBuckling && mode.ratio() > FAR_FROM_BUCKLING)
        .map(mode -> new BeamColumn((MemberBuckling) mode, loads))
        .filter(member -> !member.isUndisturbed())
        .findFirst()
        .orElse(null);
  }

  /** {@code length} is that over which the twist builds up. */
  public CaseResult result(
      LoadCase load,
      @Nullable Double length,
      Verdict verdict,
      @Nullable Double allowable,
      List<Node> probes,
      List<MaterialStress> materials) {
    StressField field = field();
    Material reference = section.rigidity().reference();
    CaseResult.Range direct = load.hasDirect() ? direct(Fibre.TEXTBOOK) : null;
    return new CaseResult(
        load.name(),
        field.torque(),
        reference.ifStiff(field.twistRate()),
        length == null || reference.g() == null ? null : field.twistRate() * length,
        length == null || reference.g() == null ? null : field.energyPerLength() * length,
        shear(Fibre.TEXTBOOK),
        shear(Fibre.SURFACE),
        critical(Fibre.SURFACE).vonMises(),
        load.hasDirect() ? direct(Fibre.SURFACE) : null,
        stability().inShear(),
        stability().result(),
        allowable,
        verdict,
        direct == null
            ? null
            : new CaseResult.DirectStress(
                direct.max(),
                direct.min(),
                Objects.requireNonNullElse(field.coupledPlane(), section.rigidity().plane(loads))
                    .neutralAxis()),
        field.distribution(probes),
        critical(Fibre.TEXTBOOK).state(load.plane()),
        plastic(),
        materials);
  }
}
