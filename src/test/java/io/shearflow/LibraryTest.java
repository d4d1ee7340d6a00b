package io.shearflow;

import static io.shearflow.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shearflow.api.ShaftResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  @TempDir Path folder;

  @Test
  void aBuilderIsNotChangedByWhatIsBuiltFromIt() {
    SectionBuilder half =
        Shearflow.section("mm")
            .title("A \"D\": #1")
            .material("G", "27 GPa")
            .node("no", 0, -50)
            .node("a, b", 0, 50)
            .arc(2, "no", "a, b", 50, 0);
    Analysis closed =
        half.wall(2, "a, b", "no")
            .boom("no", 10)
            .length(1000)
            .load("shear_y", "1 kN")
            .shearAt(0, 0)
            .limit("twist", "1 deg")
            .probe("web", 0, 0)
            .analyse();
    assertClose(
        closed.section().torsion().j() * 1e12,
        8 * Math.pow(1250 * Math.PI, 2) / (100 + 50 * Math.PI));
    assertThat(closed.result().title()).isEqualTo("A \"D\": #1");
    assertThat(closed.worstCase().probes()).hasSize(1);
    assertClose(half.analyse().section().torsion().j() * 1e12, 50 * Math.PI * 8 / 3);
    assertThatThrownBy(closed::shaft).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> closed.section().walls().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aShaftTakesPowerAndDistributedTorque() {
    ShaftResult shaft =
        Shearflow.shaft("m")
            .title("t")
            .material("G", "80 GPa")
            .segment(2, "tube", Map.of("outer_diameter", 0.06, "thickness", 0.005))
            .fixed(0)
            .speed("10 rad/s")
            .power(2, "1 kW")
            .distributedTorque(0, 2, "30 N*m/m")
            .limit("twist", "1 deg")
            .probe("middle", 1)
            .analyse()
            .shaft();
    assertClose(shaft.reactions().get(0).torque(), -160);
    assertClose(shaft.probes().get(0).torque(), 130);
  }

  @Test
  void threadsShareOneDefinitionAndOneAnalysis() throws IOException {
    Definition wing = Shearflow.load(Path.of("sections/three-cell-wing.yaml"));
    Analysis shared = wing.analyse();
    assertThat(IntStream.range(0, 64).parallel().mapToObj(i -> wing.analyse().json()))
        .containsOnly(shared.json());
    IntStream.range(0, 6)
        .parallel()
        .forEach(
            i -> {
              try {
                shared.writeBriefReport(folder.resolve(i + ".html"));
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            });
    for (int i = 1; i < 6; i++) {
      assertThat(folder.resolve(i + ".html")).hasSameBinaryContentAs(folder.resolve("0.html"));
    }
  }
}
