package org.spectral4j.cars.internal;

import java.util.Arrays;
import org.spectral4j.core.ConvergenceException;

/**
 * Diagonalizes a complex symmetric matrix A = QΛQᵀ, which EJML cannot do: Householder reduction, then implicit QL, both
 * with complex orthogonal transformations. Q is never formed. It is applied to two vectors instead, which is all that
 * the expansion lᵀ(A − Ω)⁻¹r = Σ (Qᵀl)ₖ(Qᵀr)ₖ/(λₖ − Ω) needs, and makes the QL stage O(n²).
 */
final class SymmetricEigensolver {
    private static final int MAX_SWEEPS = 60;
    private static final double NEGLIGIBLE = 1e-18;

    /** The places in {@link #carry} of what one rotation hands to the next. */
    private static final int SINE = 0;

    private static final int COSINE = 1;
    private static final int BULGE = 2;
    private static final int SHIFT = 3;

    private final int size;
    private final ZVector diagonal;
    private final ZVector offDiagonal;
    private final ZVector left;
    private final ZVector right;
    private final ZVector carry = new ZVector(4);
    private final double threshold;

    /** Overwrites the rows, of which only the lower triangle is read, and replaces the vectors by Qᵀl and Qᵀr. */
    SymmetricEigensolver(ZVector[] rows, ZVector left, ZVector right) {
        this.size = rows.length;
        this.diagonal = new ZVector(size);
        this.offDiagonal = new ZVector(size);
        this.left = left;
        this.right = right;
        double largest = 0;
        for (int i = 0; i < size; i++) {
            largest = Math.max(largest, rows[i].get(i).size());
        }
        threshold = NEGLIGIBLE * largest + 1e-70;
        ZVector work = new ZVector(size);
        for (int i = size - 1; i >= 0; i--) {
            diagonal.set(i, rows[i].get(i));
            if (i > 0) {
                offDiagonal.set(i - 1, i == 1 ? rows[1].get(0) : reflect(rows, i, work));
            }
        }
        for (int i = 0; i < size; i++) {
            deflate(i);
        }
    }

    Z eigenvalue(int k) {
        return diagonal.get(k);
    }

    /** Clears row m left of the subdiagonal by I − uuᵀ/h on the leading m × m block, and returns what remains. */
    private Z reflect(ZVector[] rows, int m, ZVector work) {
        ZVector u = rows[m];
        double length = 0;
        for (int i = 0; i < m - 1; i++) {
            length += Math.abs(u.re[i]) + Math.abs(u.im[i]);
        }
        Z last = u.get(m - 1);
        if (length <= threshold) {
            return last;
        }
        Z norm = u.dot(u, m).root().alignedWith(last);
        u.set(m - 1, last.plus(norm));
        Z factor = norm.times(u.get(m - 1)).inverse().times(-1);
        left.addScaled(factor.times(u.dot(left, m)), u, m);
        right.addScaled(factor.times(u.dot(right, m)), u, m);
        transformBlock(rows, m, factor, work);
        return norm.times(-1);
    }

    /** A += quᵀ + uqᵀ, with p = factor·Au and q = p + (factor·uᵀp/2)·u. */
    private static void transformBlock(ZVector[] rows, int m, Z factor, ZVector q) {
        ZVector u = rows[m];
        Arrays.fill(q.re, 0);
        Arrays.fill(q.im, 0);
        for (int i = 0; i < m; i++) {
            q.set(i, factor.times(rows[i].dot(u, i + 1)));
            q.addScaled(factor.times(u.get(i)), rows[i], i);
        }
        q.addScaled(factor.times(u.dot(q, m)).times(0.5), u, m);
        for (int i = 0; i < m; i++) {
            rows[i].addScaled(q.get(i), u, i + 1);
            rows[i].addScaled(u.get(i), q, i + 1);
        }
    }

    /** Sweeps until the first element of the remaining matrix is an eigenvalue. */
    private void deflate(int first) {
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            int last = first;
            while (last < size - 1 && !(offDiagonal.get(last).size() <= 100 * threshold)) {
                last++;
            }
            if (last == first) {
                return;
            }
            sweep(first, last);
        }
        throw new ConvergenceException("the eigenvalues of a band's relaxation matrix did not converge");
    }

    private void sweep(int first, int last) {
        Z coupling = offDiagonal.get(first);
        Z half = diagonal.get(first + 1).minus(diagonal.get(first)).times(0.5);
        Z squared = coupling.times(coupling);
        Z root = half.times(half).plus(squared).root().alignedWith(half);
        Z nearestEigenvalue = diagonal.get(first).minus(squared.over(half.plus(root)));
        carry.set(SINE, Z.ONE);
        carry.set(COSINE, Z.ONE);
        carry.set(BULGE, diagonal.get(last).minus(nearestEigenvalue));
        carry.set(SHIFT, Z.ZERO);
        for (int i = last - 1; i >= first; i--) {
            rotate(i);
            rotate(left, i);
            rotate(right, i);
        }
        diagonal.set(first, diagonal.get(first).minus(carry.get(SHIFT)));
        offDiagonal.set(first, carry.get(BULGE));
        offDiagonal.set(last, Z.ZERO);
    }

    private void rotate(int i) {
        Z f = carry.get(SINE).times(offDiagonal.get(i));
        Z b = carry.get(COSINE).times(offDiagonal.get(i));
        Z g = carry.get(BULGE);
        Z radius = f.times(f).plus(g.times(g)).root();
        Z inverse = radius.inverse();
        Z sine = f.times(inverse);
        Z cosine = g.times(inverse);
        Z lower = diagonal.get(i + 1).minus(carry.get(SHIFT));
        Z r = diagonal.get(i).minus(lower).times(sine).plus(cosine.times(b).times(2));
        Z shift = sine.times(r);
        offDiagonal.set(i + 1, radius);
        diagonal.set(i + 1, lower.plus(shift));
        carry.set(SINE, sine);
        carry.set(COSINE, cosine);
        carry.set(BULGE, cosine.times(r).minus(b));
        carry.set(SHIFT, shift);
    }

    private void rotate(ZVector vector, int i) {
        Z sine = carry.get(SINE);
        Z cosine = carry.get(COSINE);
        Z upper = vector.get(i);
        Z lower = vector.get(i + 1);
        vector.set(i + 1, sine.times(upper).plus(cosine.times(lower)));
        vector.set(i, cosine.times(upper).minus(sine.times(lower)));
    }
}
