#include "perform/set_list.h"

#include <set>

namespace midihorst {
namespace {

constexpr int checkpointStride = 256;

void carryForward(Voices& voices, const Step& step)
{
    for (const auto& [channel, voice] : step.changes)
        voices.insert_or_assign(channel, voice);
}

} // namespace

void SetList::updateCheckpoints()
{
    checkpoints.clear();
    for (int end = checkpointStride; end <= countOf(steps); end += checkpointStride)
        checkpoints.push_back(voicesAt(end - 1));
}

int SetList::badLines() const
{
    std::set<int> lines;
    for (const Notice& error : errors)
        lines.insert(error.line);
    return countOf(lines);
}

Voices SetList::voicesAt(int step) const
{
    const int end = std::clamp(step, -1, countOf(steps) - 1) + 1;
    const int passed = std::min(end / checkpointStride, countOf(checkpoints));
    Voices voices = passed > 0 ? checkpoints[passed - 1] : Voices();
    for (int index = passed * checkpointStride; index < end; ++index)
        carryForward(voices, steps[index]);
    return voices;
}

std::optional<int> SetList::stepWithBookmark(const QString& bookmark) const
{
    const QString wanted = bookmark.simplified().normalized(QString::NormalizationForm_C);
    const auto found = std::ranges::find_if(
        steps, [&](const Step& step) { return step.bookmark.compare(wanted, Qt::CaseInsensitive) == 0; });
    if (wanted.isEmpty() || found == steps.end())
        return std::nullopt;
    return static_cast<int>(found - steps.begin());
}

midi::Burst voiceMessages(const Voices& voices)
{
    midi::Burst messages;
    for (const auto& [channel, voice] : voices) {
        messages.push_back(midi::controlChange(channel, midi::cc::bankMsb, voice.bank));
        if (voice.bankLsb)
            messages.push_back(midi::controlChange(channel, midi::cc::bankLsb, *voice.bankLsb));
        messages.push_back(midi::channelMessage(midi::Status::Program, channel, {voice.program}));
    }
    return messages;
}

} // namespace midihorst
