package com.ergolink.analysis.fit;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The best weighted sum of some functions of x. */
final class LinearFit {
    private final DoubleFunction<double[]> basis;
    private final RealVector weights;
    private final double squares;

    private LinearFit(DoubleFunction<double[]> basis, RealVector weights, double squares) {
        this.basis = basis;
        this.weights = weights;
        this.squares = squares;
    }

    static LinearFit of(double[] x, double[] y, DoubleFunction<double[]> basis) {
        RealMatrix design =
                new Array2DRowRealMatrix(Arrays.stream(x).mapToObj(basis).toArray(double[][]::new), false);
        RealVector measured = new ArrayRealVector(y);
        RealVector weights = new QRDecomposition(design).getSolver().solve(measured);
        RealVector residuals = design.operate(weights).subtract(measured);
        return new LinearFit(basis, weights, residuals.dotProduct(residuals));
    }

    double at(double x) {
        return weights.dotProduct(new ArrayRealVector(basis.apply(x), false));
    }

    double weight(int function) {
        return weights.getEntry(function);
    }

    /** The sum of the squared residuals. */
    double squares() {
        return squares;
    }
}
