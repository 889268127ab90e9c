package com.ergolink.common.measure;

/** The count, extremes and mean of some values. NaN is passed over, and is the answer while there are none. */
public final class Tally {
    private long count;
    private double sum;
    private double min = Double.NaN;
    private double max = Double.NaN;

    public void add(double value) {
        if (!Double.isNaN(value)) {
            min = count == 0 || value < min ? value : min;
            max = count == 0 || value > max ? value : max;
            sum += value;
            count++;
        }
    }

    public void add(Tally other) {
        if (other.count > 0) {
            min = count == 0 ? other.min : Math.min(min, other.min);
            max = count == 0 ? other.max : Math.max(max, other.max);
            sum += other.sum;
            count += other.count;
        }
    }

    public long count() {
        return count;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public double mean() {
        return sum / count;
    }
}
