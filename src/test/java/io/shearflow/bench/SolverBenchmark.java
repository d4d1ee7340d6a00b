package io.shearflow.bench;

import io.shearflow.Analysis;
import io.shearflow.Definition;
import io.shearflow.Shearflow;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of parsing and of analysing, once Java has warmed up. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class SolverBenchmark {
  @Param({"two-cells", "three-cells", "grid-100x100", "shaft-1000"})
  public String problem;

  private String yaml;
  private Definition definition;

  @Setup
  public void read() {
    yaml =
        switch (problem) {
          case "two-cells" -> Large.TWO_CELLS;
          case "three-cells" -> Large.THREE_CELLS;
          case "grid-100x100" -> Large.grid(100, 100, true);
          default -> Large.shaft(1000);
        };
    definition = Shearflow.parse(yaml);
  }

  @Benchmark
  public Definition parse() {
    return Shearflow.parse(yaml);
  }

  @Benchmark
  public Analysis analyse() {
    return definition.analyse();
  }
}
