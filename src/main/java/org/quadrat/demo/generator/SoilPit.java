package org.quadrat.demo.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One plot's profile. The environment table's soil summary is read from it, so the two agree. */
record SoilPit(Soil soil, List<Layer> layers) {
    private static final int TEXTURE_DEPTH_CM = 40;
    private static final int STONY_PERCENT = 15;
    private static final double SHARE_PALER = 0.3;

    record Layer(Soil.Horizon horizon, int upperCm, int lowerCm, int fragments, boolean paler) {}

    static SoilPit dig(Soil soil, SeededRandom chance) {
        List<Layer> layers = new ArrayList<>();
        int depth = 0;
        for (Soil.Horizon horizon : soil.horizons()) {
            int lower = depth + horizon.thicknessCm().draw(chance);
            Soil.Mineral mineral = horizon.mineral();
            int fragments = mineral == null ? 0 : (int) (mineral.fragments() * chance.between(0.7, 1.3));
            layers.add(new Layer(horizon, depth, lower, fragments, chance.happens(SHARE_PALER)));
            depth = lower;
        }
        return new SoilPit(soil, layers);
    }

    int duffCm() {
        Layer top = layers.get(0);
        return top.horizon().isOrganic() ? top.lowerCm() : 0;
    }

    Optional<Layer> restrictiveLayer() {
        return layers.stream()
                .filter(it -> it.horizon().restriction().isPresent())
                .findFirst();
    }

    Optional<Integer> stonyDepthCm() {
        return layers.stream()
                .filter(it -> it.fragments() >= STONY_PERCENT)
                .map(Layer::upperCm)
                .findFirst();
    }

    Optional<String> dominantTexture() {
        Map<String, Integer> thickness = new TreeMap<>();
        for (Layer layer : layers) {
            Soil.Mineral mineral = layer.horizon().mineral();
            if (mineral != null && layer.upperCm() < TEXTURE_DEPTH_CM) {
                thickness.merge(
                        mineral.texture(), Math.min(layer.lowerCm(), TEXTURE_DEPTH_CM) - layer.upperCm(), Integer::sum);
            }
        }
        return thickness.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
