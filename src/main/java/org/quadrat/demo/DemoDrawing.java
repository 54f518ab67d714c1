package org.quadrat.demo;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.Random;

/** A landscape that says on its face that it is a drawing. One seed gives one view, whose plants grow from visit to visit. */
final class DemoDrawing {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 480;
    private static final int HORIZON = 230;
    private static final int BANNER_HEIGHT = 56;
    private static final int PLANTS = 140;
    private static final String BANNER = "DEMO DRAWING";

    /** Each letter as one stroke through points of a grid, 4 wide and 6 high. A server may have no fonts. */
    private static final Map<Character, String> LETTERS = Map.of(
            'A', "0620463414",
            'D', "00304145360600",
            'E', "40000333030646",
            'G', "41301001051636454323",
            'I', "103020261636",
            'M', "0600234046",
            'N', "06004640",
            'O', "103041453616050110",
            'R', "060030414233032346",
            'W', "0016233640");

    private final Random chance;
    private final double growth;
    private final BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    private final Graphics2D pen = image.createGraphics();

    DemoDrawing(long seed, int earlierVisits) {
        chance = new Random(seed);
        growth = 1 + 0.35 * earlierVisits;
    }

    BufferedImage of(String structuralClass) {
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        band(0, HORIZON, new Color(0x9cc3dd), new Color(0xeef2ea));
        ridge(new Color(0x9aabb8), 120);
        ridge(new Color(0x7b9488), 50);
        band(HORIZON, HEIGHT, new Color(0xb3b57a), new Color(0x7f8a4c));
        for (int plant = 0; plant < PLANTS; plant++) {
            double nearness = Math.pow(plant / (double) PLANTS, 2);
            double x = chance.nextInt(WIDTH);
            double y = HORIZON + 4 + nearness * (HEIGHT - BANNER_HEIGHT - HORIZON);
            double size = (4 + 22 * nearness) * growth * (0.7 + 0.6 * chance.nextDouble());
            pen.setColor(Color.getHSBColor(0.2f + 0.14f * chance.nextFloat(), 0.55f, 0.3f + 0.2f * chance.nextFloat()));
            if (plant % 4 == 0 && structuralClass.matches(".*(forest|woodland|tree).*")) {
                tree(x, y, size);
            } else if (plant % 2 == 0 && structuralClass.contains("shrub")) {
                pen.fill(new Ellipse2D.Double(x - size, y - size, 2 * size, 1.1 * size));
            } else {
                tuft(x, y, size);
            }
        }
        banner();
        pen.dispose();
        return image;
    }

    private void band(int top, int bottom, Color above, Color below) {
        pen.setPaint(new GradientPaint(0, top, above, 0, bottom, below));
        pen.fillRect(0, top, WIDTH, bottom - top);
    }

    private void ridge(Color colour, int height) {
        Path2D ridge = new Path2D.Double();
        ridge.moveTo(0, HORIZON);
        for (int x = 0; x <= WIDTH; x += WIDTH / 8) {
            ridge.lineTo(x, HORIZON - chance.nextInt(height / 4, height));
        }
        ridge.lineTo(WIDTH, HORIZON);
        pen.setColor(colour);
        pen.fill(ridge);
    }

    private void tree(double x, double y, double size) {
        Path2D crown = new Path2D.Double();
        crown.moveTo(x - size, y);
        crown.lineTo(x, y - 6 * size);
        crown.lineTo(x + size, y);
        pen.fill(crown);
    }

    private void tuft(double x, double y, double size) {
        pen.setStroke(new BasicStroke((float) Math.max(1, size / 12)));
        for (int blade = -2; blade <= 2; blade++) {
            pen.draw(new Line2D.Double(x, y, x + blade * size / 4, y - size + Math.abs(blade) * size / 8));
        }
    }

    private void banner() {
        int unit = 5;
        int advance = 7 * unit;
        pen.setColor(new Color(0xfaf0d4));
        pen.fillRect(0, HEIGHT - BANNER_HEIGHT, WIDTH, BANNER_HEIGHT);
        pen.setColor(new Color(0x7a5200));
        pen.setStroke(new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.translate((WIDTH - BANNER.length() * advance + 3 * unit) / 2, HEIGHT - (BANNER_HEIGHT + 6 * unit) / 2);
        for (int letter = 0; letter < BANNER.length(); letter++) {
            String points = LETTERS.getOrDefault(BANNER.charAt(letter), "");
            int[] at = points.chars().map(digit -> unit * (digit - '0')).toArray();
            for (int next = 2; next < at.length; next += 2) {
                pen.drawLine(at[next - 2], at[next - 1], at[next], at[next + 1]);
            }
            pen.translate(advance, 0);
        }
    }
}
