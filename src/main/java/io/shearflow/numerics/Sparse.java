package io.shearflow.numerics;

import io.shearflow.numerics.job.Job;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** Solves a sparse square system whose entries lie near its diagonal, by LU with pivoting. */
public final class Sparse {
  private final DMatrixSparseTriplet entries;

  public Sparse(int size) {
    entries = new DMatrixSparseTriplet(size, size, 4 * size);
  }

  /**
   * Each entry at most once. Zeros are left out, so that unknowns that no load reaches stay exactly
   * zero.
   */
  public void put(int row, int column, double value) {
    Job.check();
    if (value != 0) entries.addItem(row, column, value);
  }

  /** Empty if the equations do not determine the unknowns. */
  public Optional<double[]> solve(double[] right) {
    DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    if (!solver.setA(matrix)) return Optional.empty();
    DMatrixRMaj answer = new DMatrixRMaj(right.length, 1);
    DMatrixRMaj step = new DMatrixRMaj(right.length, 1);
    // The later passes solve for what the one before left over.
    for (int pass = 0; pass < 3; pass++) {
      DMatrixRMaj left = CommonOps_DSCC.mult(matrix, answer, null);
      for (int i = 0; i < right.length; i++) left.data[i] = right[i] - left.data[i];
      solver.solve(left, step);
      for (int i = 0; i < right.length; i++) answer.data[i] += step.data[i];
    }
    return Arrays.stream(answer.data).allMatch(Double::isFinite)
        ? Optional.of(answer.data)
        : Optional.empty();
  }
}
