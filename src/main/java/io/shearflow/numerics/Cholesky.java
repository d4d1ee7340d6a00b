package io.shearflow.numerics;

import io.shearflow.numerics.job.Job;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * A sparse symmetric positive definite system, factored once for any number of right-hand sides.
 * Its rows must already be in an order that keeps the factor sparse.
 */
public final class Cholesky {
  private final DMatrixSparseTriplet entries;
  private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
      LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);

  public Cholesky(int size, int expected) {
    entries = new DMatrixSparseTriplet(size, size, expected);
  }

  /** Adds to an entry, and so to its mirror. One at a negative index is dropped. */
  public void add(int row, int column, double value) {
    Job.check();
    if (row >= 0 && column >= 0) {
      entries.addItem(Math.min(row, column), Math.max(row, column), value);
    }
  }

  /**
   * False if the matrix is found not to be positive definite. EJML passes some that are singular.
   */
  public boolean factor() {
    if (entries.numRows == 0) return true;
    DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
    CommonOps_DSCC.duplicatesAdd(matrix, null);
    return solver.setA(matrix);
  }

  public double[] solve(double[] right) {
    Job.check();
    if (right.length == 0) return right;
    DMatrixRMaj answer = new DMatrixRMaj(right.length, 1);
    solver.solve(DMatrixRMaj.wrap(right.length, 1, right), answer);
    return answer.data;
  }

  /** Of a small dense matrix, which must be positive definite. */
  public static double[][] inverse(double[][] matrix) {
    int n = matrix.length;
    Cholesky system = new Cholesky(n, n * n);
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) system.add(i, j, matrix[i][j]);
    }
    if (!system.factor()) throw new IllegalArgumentException("the matrix is not positive definite");
    return IntStream.range(0, n)
        .mapToObj(
            i -> system.solve(IntStream.range(0, n).mapToDouble(j -> i == j ? 1 : 0).toArray()))
        .toArray(double[][]::new);
  }
}
