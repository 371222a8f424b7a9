package org.wearbench.report.chart;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.eclipse.jdt.annotation.Nullable;
import org.jfree.chart.ChartUtils;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Chart;
import org.wearbench.report.TextPage;

/** Charts as files, drawn without a display. */
public final class ChartImage {
  private static final int PIXELS_PER_POINT = 2;

  private ChartImage() {}

  /**
   * An SVG document, to be stored as UTF-8.
   *
   * @throws Problem if charts cannot be drawn on this machine
   */
  public static String svg(Chart chart, int width, int height) {
    return svg(chart, width, height, "");
  }

  /**
   * A PNG image, with twice the given width and height so that it prints sharply.
   *
   * @throws Problem if charts cannot be drawn on this machine
   */
  public static byte[] png(Chart chart, int width, int height) {
    return drawing(
        () -> {
          BufferedImage image =
              new BufferedImage(
                  PIXELS_PER_POINT * width, PIXELS_PER_POINT * height, BufferedImage.TYPE_INT_RGB);
          Graphics2D canvas = image.createGraphics();
          canvas.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
          ChartPlot.of(chart).draw(canvas, new Rectangle(width, height));
          canvas.dispose();
          return ChartUtils.encodeAsPNG(image);
        });
  }

  /** An SVG element whose ids start with a prefix, since those of one page must differ. */
  public static String svg(Chart chart, int width, int height, String idPrefix) {
    return drawing(
        () -> {
          Document document =
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
          SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
          context.setComment(null);
          context.setPrecision(2);
          context.setIDGenerator(
              new SVGIDGenerator() {
                @Override
                public String generateID(@Nullable String prefix) {
                  return super.generateID(idPrefix + prefix);
                }
              });
          SVGGraphics2D canvas = new SVGGraphics2D(context, false);
          canvas.setSVGCanvasSize(new Dimension(width, height));
          ChartPlot.of(chart).draw(canvas, new Rectangle(width, height));
          Element root = canvas.getRoot();
          root.setAttribute("viewBox", "0 0 " + width + " " + height);
          root.setAttribute("font-family", "sans-serif");
          root.setAttribute("role", "img");
          root.insertBefore(document.createElement("title"), root.getFirstChild())
              .setTextContent(TextPage.plain(chart.title()));
          StringWriter text = new StringWriter();
          canvas.stream(root, text, false, false);
          return text.toString()
                  .substring(text.toString().indexOf("<svg"))
                  .replaceAll("\\n\\s*", " ")
              + "\n";
        });
  }

  private interface Drawing<T> {
    T draw() throws IOException, ParserConfigurationException;
  }

  private static <T> T drawing(Drawing<T> work) {
    try {
      return work.draw();
    } catch (IOException | ParserConfigurationException fault) {
      throw new IllegalStateException(fault);
    } catch (LinkageError | InternalError noFonts) {
      throw new Problem(
          "Charts cannot be drawn, because Java finds no fonts. Install fontconfig and a font, such as Debian's fonts-dejavu-core.");
    }
  }
}
