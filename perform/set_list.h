#pragma once

#include "base/result.h"
#include "midi/message.h"

#include <QByteArray>

#include <map>

namespace midihorst {

inline constexpr int maxSetListSteps = 1'000'000;
inline constexpr int maxSetListNotices = 100'000;

/// A sound of a synth.
struct Voice {
    /// Empty where the step gives only numbers.
    QString name;
    int bank = 0;
    std::optional<int> bankLsb;
    int program = 0;

    bool operator==(const Voice&) const = default;
};

/// By channel, 1-16. The file counts them from 0.
using Voices = std::map<int, Voice>;

struct Step {
    Voices changes;
    QString bookmark;
    int line = 0;

    bool operator==(const Step&) const = default;
};

struct SetList {
    QString title;
    QString author;
    QString date;
    QString version;
    std::vector<Step> steps;
    /// What was skipped, with its line. Playing goes on without it.
    std::vector<Notice> errors;
    std::vector<Notice> warnings;
    /// The voices after each whole stride of steps, which spare voicesAt a walk from the start.
    std::vector<Voices> checkpoints;

    /// Call after changing the steps.
    void updateCheckpoints();

    /// How many lines have an error.
    [[nodiscard]] int badLines() const;
    /// Every channel's voice after stepping from the start to this step, counted from 0.
    [[nodiscard]] Voices voicesAt(int step) const;
    /// The step with this bookmark, in any case, counted from 0.
    [[nodiscard]] std::optional<int> stepWithBookmark(const QString& bookmark) const;
};

/// Reads a .shogun file in any usual encoding. It fails only if that is no text, or beyond the limits.
Result<SetList> parseSetList(const QByteArray& content, const QString& file);
Result<SetList> loadSetList(const QString& path);

/// Bank select, then program change, for each channel in rising order.
midi::Burst voiceMessages(const Voices& voices);

} // namespace midihorst
