#include "import/layout/envelope_marks.h"

#include "base/text.h"

#include <QHash>
#include <QRegularExpression>

#include <map>

namespace midihorst {
namespace {

struct NamedStage {
    EnvelopePart part = EnvelopePart::None;
    /// The other words of the name, which tell a module's envelopes apart.
    QString envelope;
};

NamedStage stageNamedBy(const Parameter& parameter)
{
    using Part = EnvelopePart;
    static const QHash<QString, Part> stages{
        {"delay", Part::Delay}, {"attack", Part::Attack},   {"atk", Part::Attack},  {"att", Part::Attack},
        {"a", Part::Attack},    {"decay", Part::Decay},     {"dec", Part::Decay},   {"dcy", Part::Decay},
        {"d", Part::Decay},     {"sustain", Part::Sustain}, {"sus", Part::Sustain}, {"s", Part::Sustain},
        {"r", Part::Release},   {"release", Part::Release}, {"rel", Part::Release}};
    // A stage ends the name. So a rate, which runs the other way, and an "attack level" are none.
    static const QRegularExpression pattern(R"(^(.*?)\b([a-z]+)( time| level)?$)");
    // A centred knob is an offset to an envelope, whose shape nobody knows.
    if (!parameter.turns() || isTrigger(parameter) || parameter.min < 0)
        return {};
    const auto match = pattern.match(parameter.name.toLower().replace('_', ' ').simplified());
    const Part part = stages.value(match.captured(2), Part::None);
    if (match.hasCaptured(3) && (match.captured(3) == " level") != (part == Part::Sustain))
        return {};
    return {part, match.captured(1)};
}

bool markEnvelopeOf(Module& module)
{
    std::array<NamedStage, parametersPerModule> stages;
    std::ranges::transform(module.parameters, stages.begin(), stageNamedBy);
    for (const NamedStage& attack : stages) {
        if (attack.part != EnvelopePart::Attack)
            continue;
        std::map<EnvelopePart, int> members;
        bool twice = false;
        for (int index = 0; index < parametersPerModule; ++index) {
            const NamedStage& stage = stages.at(index);
            // A bare "Delay" may as well be an effect.
            if (stage.part != EnvelopePart::None && stage.envelope == attack.envelope &&
                (stage.part != EnvelopePart::Delay || !stage.envelope.isEmpty()))
                twice = !members.try_emplace(stage.part, index).second || twice;
        }
        if (twice || members.size() - members.count(EnvelopePart::Delay) < 3)
            continue;
        for (const auto& [part, index] : members)
            module.parameters.at(index).envelope = part;
        return true;
    }
    return false;
}

} // namespace

std::optional<Notice> markEnvelopes(Device& device, const QString& file)
{
    QStringList marked;
    for (int index = 0; index < modulesPerDevice; ++index) {
        Module& module = device.module(Place::ofModule(index));
        if (envelopePartsOf(module).empty() && markEnvelopeOf(module))
            marked << module.entry.name();
    }
    if (marked.isEmpty())
        return std::nullopt;
    return Notice{Text::tr("By the names of their parameters, these modules are drawn with an envelope: %1.")
                      .arg(marked.join(", ")),
                  file};
}

} // namespace midihorst
