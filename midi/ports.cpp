#include "midi/ports.h"

#include "base/text.h"

#include <QStringList>

namespace midihorst::midi {
namespace {

/// 0 for no match.
int matchScore(const PortInfo& port, const QString& wanted)
{
    if (port.name == wanted)
        return 3;
    if (port.stableName.compare(wanted, Qt::CaseInsensitive) == 0)
        return 2;
    return port.name.contains(wanted, Qt::CaseInsensitive) ? 1 : 0;
}

QString quotedNames(const std::vector<PortInfo>& ports)
{
    QStringList names;
    for (const PortInfo& port : ports)
        names << Text::tr("\"%1\"").arg(port.name);
    return names.join(", ");
}

} // namespace

Failure unplugged(const QString& port)
{
    return fail(Text::tr("The MIDI port \"%1\" was unplugged. Plug it in and try again.").arg(port));
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the overrides move it.
Result<std::unique_ptr<Input>> System::createInput(const QString& name, Receiver /*receiver*/)
{
    return fail(System::createOutput(name).error());
}

Result<std::unique_ptr<Output>> System::createOutput(const QString& /*name*/)
{
    return fail(Text::tr("This MIDI system has no virtual ports."));
}

std::unique_ptr<Subscription> System::observe(const std::function<void()>& /*changed*/)
{
    return nullptr;
}

Notice cancelledMidway()
{
    return {Text::tr("Cancelled before all was sent.")};
}

std::size_t byteCountOf(const Burst& burst)
{
    std::size_t bytes = 0;
    for (const Message& message : burst)
        bytes += message.size();
    return bytes;
}

bool isLong(const Burst& burst)
{
    constexpr std::size_t longestShort = 256;
    return byteCountOf(burst) > longestShort;
}

Result<SendEnd> Output::sendWatched(const Burst& burst, const SendWatcher& /*watcher*/)
{
    return send(burst).map([] { return SendEnd::Whole; });
}

Result<PortInfo> System::find(Direction direction, const QString& wanted)
{
    if (wanted.isEmpty())
        return fail(Text::tr("No MIDI port is chosen."));
    const auto ports = list(direction);
    if (!ports)
        return fail(ports.error());

    std::vector<PortInfo> best;
    int bestScore = 1;
    for (const PortInfo& port : *ports) {
        const int score = matchScore(port, wanted);
        if (score > bestScore)
            best.clear();
        bestScore = std::max(score, bestScore);
        if (score == bestScore)
            best.push_back(port);
    }
    if (best.size() == 1)
        return best.front();
    if (!best.empty())
        return fail(
            Text::tr("\"%1\" matches several MIDI ports. Choose one of %2.").arg(wanted, quotedNames(best)));
    const QString missing = direction == Direction::In
                                ? Text::tr("There is no MIDI input \"%1\". Is it plugged in?").arg(wanted)
                                : Text::tr("There is no MIDI output \"%1\". Is it plugged in?").arg(wanted);
    return fail(ports->empty() ? missing
                               : missing + ' ' + Text::tr("Choose from: %1.").arg(quotedNames(*ports)));
}

Result<std::unique_ptr<Input>> System::connectInput(const QString& wanted, const Receiver& receiver)
{
    return find(Direction::In, wanted).and_then([&](const PortInfo& port) {
        return openInput(port, receiver);
    });
}

Result<std::unique_ptr<Output>> System::connectOutput(const QString& wanted)
{
    return find(Direction::Out, wanted).and_then([&](const PortInfo& port) { return openOutput(port); });
}

} // namespace midihorst::midi
