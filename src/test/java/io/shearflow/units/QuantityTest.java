package io.shearflow.units;

import static io.shearflow.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
  static double read(String text, Measure measure) {
    return Expression.parse(text)
        .evaluate(
            new Expression.Scope() {
              @Override
              public Quantity parameter(String name) {
                return name.equals("arm") ? Unit.parse("m").of(2) : Quantity.bare(50);
              }

              @Override
              public UnitSystem units() {
                return UnitSystem.MM;
              }
            })
        .as(measure, UnitSystem.MM);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12 kN*m",
        "12 kN-m",
        "12 kN·m",
        "12 kN m",
        "12kNm",
        "12 KN.m",
        "12 knm",
        "12 kN × m",
        "12e6 N.mm",
        "1.2E4 Nm",
        "12 000 N⋅m",
        "12,0 kN*m",
        "1.2 × 10⁴ N m",
        "1.2 x 10^4 N*m",
        "12,000,000 Nmm",
        "12,000.0 N*m",
        "6 kN * $arm",
        "6 kN*2 m",
        "(5 + 7) kN*m",
        "14 kN*m - 2 kN*m",
        "12 kN – m",
        "+12 kN*m",
        "0.012 MN*m"
      })
  void readsTwelveKilonewtonMetres(String text) {
    assertClose(read(text, Measure.TORQUE), 12_000);
  }

  /** The factors are those of NIST SP 811, to its seven figures. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 lb-ft|TORQUE|1.355818",
        "1 ft·lbf|TORQUE|1.355818",
        "1 in-lb|TORQUE|0.1129848",
        "1 lb-in.|TORQUE|0.1129848",
        "1 in.-lb|TORQUE|0.1129848",
        "1 kip*in|TORQUE|112.9848",
        "1 N/mm^2|STRESS|1e6",
        "1 N/mm²|STRESS|1e6",
        "1 N/mm2|STRESS|1e6",
        "1 N mm⁻²|STRESS|1e6",
        "1 ksi|STRESS|6.894757e6",
        "1 Msi|STRESS|6.894757e9",
        "11.5e6 psi|STRESS|7.928971e10",
        "1 Gpa|STRESS|1e9",
        "1 hp|POWER|745.6999",
        "1 KW|POWER|1000",
        "60 RPM|SPEED|6.283185",
        "1 Hz|SPEED|6.283185",
        "60 rev/min|SPEED|6.283185",
        "2 rad/s|SPEED|2",
        "180°|ANGLE|3.141593",
        "1 deg/m|TWIST_RATE|0.01745329",
        "1 °/ft|TWIST_RATE|0.05726146",
        "1 lb*in/in|DISTRIBUTED_TORQUE|4.448222",
        "2.7 g/cm³|DENSITY|2700",
        "1 lb/in^3|DENSITY|27679.90",
        "1/4 in|LENGTH|0.00635",
        "1 1/2 in|LENGTH|0.0381",
        "1½ in|LENGTH|0.0381",
        "3 / 8 in|LENGTH|0.009525",
        "1e3|LENGTH|1",
        "010|LENGTH|0.01",
        ".5|LENGTH|0.0005",
        "0,125|LENGTH|0.000125",
        "−2|LENGTH|-0.002",
        "0.8 * $d|LENGTH|0.04",
        "$d/2/5|LENGTH|0.005",
        "$d - 1 cm|LENGTH|0.04",
        "-2^2|NUMBER|-4",
        "2^3/4|NUMBER|2",
        "8/2^2|NUMBER|2",
        "$d * sin(30 deg)|LENGTH|0.025",
        "pi * $d^2 / 4|AREA|0.001963495",
        "sqrt(4 m^2)|LENGTH|2"
      })
  void converts(String text, Measure measure, double si) {
    assertThat(read(text, measure)).isCloseTo(si, within(5e-7 * Math.abs(si)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "80|MODULUS|give its unit",
        "30|ANGLE|deg or rad",
        "1 kN|TORQUE|this is a force",
        "1,500|LENGTH|1.500 or 1500",
        "1-1/2 in|LENGTH|mixed number",
        "5 mPa|STRESS|MPa",
        "5 mn|FORCE|read one way",
        "2 mm + 1 N|LENGTH|cannot add",
        "1/0|LENGTH|zero",
        "2 3|LENGTH|cannot read",
        "(2|LENGTH|not closed",
        "0.3 mm|NUMBER|remove the unit",
        "2 * d|LENGTH|$d",
        "1 2 mm|LENGTH|cannot read"
      })
  void refusesWhatHasNoOneReading(String text, Measure measure, String advice) {
    assertThatThrownBy(() -> read(text, measure))
        .isInstanceOf(QuantityException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void roundsForReading() {
    assertThat(
            Stream.of(0.0, 1234.56, 999_999.9, -0.000123456, 15_780_900.0)
                .map(value -> Digits.of(value, 4)))
        .containsExactly("0", "1235", "1e6", "-123.5e-6", "15.78e6");
  }
}
