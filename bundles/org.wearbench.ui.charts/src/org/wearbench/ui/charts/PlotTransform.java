package org.wearbench.ui.charts;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.wearbench.core.result.Layer;

/**
 * Turns values into pixels of the plot area.
 *
 * @param sideways whether x runs down the page, so that the labels of bars can be read
 */
record PlotTransform(VisibleAxis x, VisibleAxis y, boolean sideways, int width, int height) {
  /** Far outside the plot, yet within what the graphics library can hold. */
  private static final double FAR = 2e6;

  VisibleAxis across() {
    return sideways ? y : x;
  }

  VisibleAxis up() {
    return sideways ? x : y;
  }

  boolean shows(double atX, double atY) {
    return x.extent().shows(atX) && y.extent().shows(atY);
  }

  float left(double atX, double atY) {
    return limited(width * (sideways ? y.share(atY) : x.share(atX)));
  }

  float top(double atX, double atY) {
    return limited(height * (sideways ? x.share(atX) : 1 - y.share(atY)));
  }

  double shareOfX(Point pixel) {
    return sideways ? (double) pixel.y / height : (double) pixel.x / width;
  }

  double shareOfY(Point pixel) {
    return sideways ? (double) pixel.x / width : 1 - (double) pixel.y / height;
  }

  /** The pixels between two corners, cut to just beyond the plot. */
  Rectangle area(double fromX, double toX, double fromY, double toY) {
    Rectangle area =
        between(
            new Point(Math.round(left(fromX, fromY)), Math.round(top(fromX, fromY))),
            new Point(Math.round(left(toX, toY)), Math.round(top(toX, toY))));
    return area.intersection(new Rectangle(-1, -1, width + 2, height + 2));
  }

  Rectangle area(Layer.Box box) {
    return area(box.left(), box.right(), box.bottom(), box.top());
  }

  PlotTransform sized(Point size) {
    return new PlotTransform(x, y, sideways, size.x, size.y);
  }

  /** The part between two corners. */
  PlotTransform zoomed(Point from, Point to) {
    return new PlotTransform(
        x.zoomed(shareOfX(from), shareOfX(to)),
        y.zoomed(shareOfY(from), shareOfY(to)),
        sideways,
        width,
        height);
  }

  static Rectangle between(Point from, Point to) {
    return new Rectangle(
        Math.min(from.x, to.x),
        Math.min(from.y, to.y),
        Math.abs(to.x - from.x),
        Math.abs(to.y - from.y));
  }

  private static float limited(double pixel) {
    return (float) Math.max(-FAR, Math.min(FAR, pixel));
  }
}
