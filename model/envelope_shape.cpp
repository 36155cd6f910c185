#include "model/envelope_shape.h"

#include "model/scaling.h"

#include <algorithm>
#include <map>

namespace midihorst {
namespace {

using EnvelopeCorners = std::vector<EnvelopeShape::Corner>;

/// Gives the corners their parameters and heights. The first is the start.
struct EnvelopeSketch {
    std::map<EnvelopePart, int> members;
    std::function<double(int)> travelOf;
    double rest = 0;

    [[nodiscard]] std::optional<int> find(EnvelopePart first, int offset = 0) const
    {
        const auto found = members.find(static_cast<EnvelopePart>(static_cast<int>(first) + offset));
        return found == members.end() ? std::nullopt : std::optional(found->second);
    }
    [[nodiscard]] QPointF heightOf(std::optional<int> level, double otherwise) const
    {
        return {0, level ? travelOf(*level) : otherwise};
    }

    [[nodiscard]] EnvelopeCorners named() const
    {
        using enum EnvelopePart;
        EnvelopeCorners corners{{.at = {0, rest}}};
        if (find(Delay))
            corners.push_back({.at = {0, rest}, .time = find(Delay)});
        corners.push_back({.at = {0, 1}, .time = find(Attack)});
        if (find(Hold))
            corners.push_back({.at = {0, 1}, .time = find(Hold)});
        if (find(Decay) || find(Sustain))
            corners.push_back(
                {.at = heightOf(find(Sustain), rest), .time = find(Decay), .level = find(Sustain)});
        corners.push_back({.at = {0, rest}, .time = find(Release)});
        return corners;
    }

    /// Empty if no part has a number.
    [[nodiscard]] EnvelopeCorners numbered() const
    {
        using enum EnvelopePart;
        int stages = 8;
        while (stages > 0 && !find(Time1, stages - 1) && !find(Rate1, stages - 1) && !find(Level0, stages))
            --stages;
        if (stages == 0)
            return {};
        // Yamaha's envelopes, which have rates, begin where they end.
        const std::optional<int> start = find(Level0) || !find(Rate1) ? find(Level0) : find(Level0, stages);
        EnvelopeCorners corners{{.at = heightOf(start, rest), .level = start}};
        if (find(Delay))
            corners.push_back({.at = corners.back().at, .time = find(Delay)});
        for (int stage = 1; stage <= stages; ++stage) {
            const std::optional<int> time = find(Time1, stage - 1);
            const std::optional<int> level = find(Level0, stage);
            // Without a level of its own the first stage rises fully, and any other falls.
            const double implied = stage == 1        ? 1
                                   : stage == stages ? rest
                                                     : (corners.back().at.y() + rest) / 2;
            corners.push_back({.at = heightOf(level, implied),
                               .time = time ? time : find(Rate1, stage - 1),
                               .isRate = !time,
                               .level = level});
        }
        return corners;
    }
};

} // namespace

EnvelopeShape::EnvelopeShape(const Module& module, const std::function<double(int)>& travelOf)
{
    EnvelopeSketch sketch{.travelOf = travelOf};
    for (const auto& [part, index] : envelopePartsOf(module)) {
        sketch.members[part] = index;
        const bool isLevel = part == EnvelopePart::Sustain || part >= EnvelopePart::Level0;
        if (isLevel && rangeOf(module.parameters.at(index)).min < 0)
            sketch.rest = m_rest = 0.5;
    }
    if (sketch.members.size() < 2)
        return;
    m_corners = sketch.numbered();
    if (m_corners.empty())
        m_corners = sketch.named();

    // Each stage has a slot, and keeps a little of it so that no corner hides another. The key goes up at a
    // fixed place, so the outline fills the square whatever its times.
    constexpr double heldSlots = 0.4;
    constexpr double keptShare = 0.16;
    const int stages = countOf(m_corners) - 1;
    const double slot = 1 / (stages + heldSlots);
    m_timeSpan = slot * (1 - keptShare);
    m_keyUp = stages > 1 ? 1 - slot : 1;
    double x = 0;
    for (int stage = 1; stage <= stages; ++stage) {
        Corner& corner = m_corners.at(stage);
        if (stage == stages && stages > 1)
            x = m_keyUp;
        if (corner.time) {
            const double travel = travelOf(*corner.time);
            x += slot * keptShare + m_timeSpan * (corner.isRate ? 1 - travel : travel);
        }
        corner.at.setX(x);
    }
}

} // namespace midihorst
