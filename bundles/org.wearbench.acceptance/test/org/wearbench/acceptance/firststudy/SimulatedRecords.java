package org.wearbench.acceptance.firststudy;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.numerics.RandomStream;

/** Data files drawn from known models, without the product's own samplers of lives or paths. */
final class SimulatedRecords {
  private final RandomStream random;

  SimulatedRecords(long seed) {
    random = new RandomStream(seed);
  }

  double weibull(double shape, double scale) {
    return scale * Math.pow(random.exponential(), 1 / shape);
  }

  /** Lives, each watched for between a half and the whole of some time. */
  String lives(int units, double watched, DoubleSupplier life) {
    StringBuilder rows = new StringBuilder("Hours,Status\n");
    for (int i = 0; i < units; i++) {
      rows.append(ending(life.getAsDouble(), watched * (1 + random.uniform()) / 2)).append('\n');
    }
    return rows.toString();
  }

  /** Three in ten fail early, and the others wear out at about 3,000 h. */
  String mixture(int units) {
    return lives(units, 1e4, () -> random.uniform() < 0.3 ? weibull(1, 100) : weibull(6, 3000));
  }

  /** Weibull lives of shape 2 and scale 1,000 h, seen only every 300 h until 1,500 h. */
  String inspectedLives(int units) {
    StringBuilder rows = new StringBuilder("Hours Lower,Hours Upper,Status\n");
    for (int i = 0; i < units; i++) {
      double lower = 300 * Math.floor(weibull(2, 1000) / 300);
      rows.append(lower >= 1500 ? "1500,,Right\n" : lower + "," + (lower + 300) + ",Interval\n");
    }
    return rows.toString();
  }

  /** The same lives, entering at up to 800 h and watched for 700 h. */
  String lateEntries(int units) {
    StringBuilder rows = new StringBuilder("entry,Hours,Status\n");
    for (int i = 0; i < units; i++) {
      double entry = 800 * random.uniform();
      double life = 1000 * Math.sqrt(Math.pow(entry / 1000, 2) + random.exponential());
      rows.append(entry + "," + ending(life, entry + 700) + "\n");
    }
    return rows.toString();
  }

  /** Units that fail by the first of some modes: M1 at random, and the others by wear-out. */
  String modes(int units, int modes) {
    StringBuilder rows = new StringBuilder("Hours,Status,Failure Mode\n");
    for (int i = 0; i < units; i++) {
      double life = weibull(1, 2000);
      int first = 1;
      for (int mode = 2; mode <= modes; mode++) {
        double other = weibull(4, 1000);
        first = other < life ? mode : first;
        life = Math.min(life, other);
      }
      rows.append(life + ",Failed,M" + first + "\n");
    }
    return rows.toString();
  }

  /** Tests at 80, 100 and 125 °C: shape 2.5, scale 2,000 h at 80 °C, and 0.6 eV. */
  String accelerated(String header, DoubleUnaryOperator fromCelsius) {
    StringBuilder rows = new StringBuilder("Hours,Status," + header + "\n");
    for (double celsius : new double[] {80, 100, 125}) {
      double scale = 2000 * Math.exp(0.6 / 8.617333262e-5 * (1 / (celsius + 273.15) - 1 / 353.15));
      for (int i = 0; i < 20; i++) {
        rows.append(
            ending(weibull(2.5, scale), 2500) + "," + fromCelsius.applyAsDouble(celsius) + "\n");
      }
    }
    return rows.toString();
  }

  /** Failures under minimal repair up to 3,000 h, given the age at each mean count. */
  String repairs(int units, DoubleUnaryOperator ageAtCount) {
    StringBuilder rows = new StringBuilder("unit,hours,event\n");
    for (int i = 0; i < units; i++) {
      double count = random.exponential();
      while (ageAtCount.applyAsDouble(count) < 3000) {
        rows.append("P" + i + "," + ageAtCount.applyAsDouble(count) + ",failure\n");
        count += random.exponential();
      }
      rows.append("P" + i + ",3000,end\n");
    }
    return rows.toString();
  }

  /** Gamma wear of 0.5 every 100 h on average, read 20 times with some gauge error. */
  String gammaWear(int units, double gaugeSd) {
    return wear(units, gaugeSd, () -> random.gamma(4) / 8);
  }

  /** Wiener wear of the same mean. */
  String wienerWear(int units, double gaugeSd) {
    return wear(units, gaugeSd, () -> 0.5 + 0.25 * random.normal());
  }

  private String wear(int units, double gaugeSd, DoubleSupplier step) {
    StringBuilder rows = new StringBuilder("unit,hours,wear\n");
    for (int i = 0; i < units; i++) {
      double level = 0;
      rows.append("U" + i + ",0,0\n");
      for (int reading = 1; reading <= 20; reading++) {
        level += step.getAsDouble();
        rows.append(
            "U" + i + "," + 100 * reading + "," + (level + gaugeSd * random.normal()) + "\n");
      }
    }
    return rows.toString();
  }

  private static String ending(double life, double watched) {
    return life < watched ? life + ",Failed" : watched + ",Censored";
  }
}
