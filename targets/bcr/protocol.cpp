#include "targets/bcr/protocol.h"

#include "base/text.h"
#include "import/readers/bcl/statement.h"
#include "targets/bcr/preset_text.h"

#include <algorithm>

namespace midihorst::bcr {
namespace {

using presets::Turn;

QString meaningOfError(int error)
{
    switch (error) {
    case 1:
    case 2:
        return Text::tr("it does not know the statement");
    case 3:
    case 14:
        return Text::tr("there are too few or too many arguments");
    case 4:
    case 5:
        return Text::tr("the preset is for another model or firmware");
    case 6:
    case 8:
    case 13:
        return Text::tr("the statement is not allowed at this place");
    case 9:
        return Text::tr("it has no such element");
    case 10:
        return Text::tr("a number was expected");
    case 11:
        return Text::tr("a number is out of range");
    case 12:
        return Text::tr("a word is wrong, or the name is too long");
    case 15:
        return Text::tr("the .tx lines are too long");
    case 18:
        return Text::tr("the preset is too large");
    case 22:
        return Text::tr("a line was lost or came twice, as happens in a MIDI loop");
    default:
        return Text::tr("its meaning is not known");
    }
}

class Conversation : public presets::Protocol {
public:
    Turn identify() override
    {
        m_device = m_model = anyUnit;
        return ask(Command::Identify, {});
    }

    Turn list() override
    {
        m_names.clear();
        return ask(Command::Names, {everyPreset});
    }

    Turn read(Slot slot) override
    {
        m_dump.clear();
        return ask(Command::Read, {low7(slot.index)});
    }

    Turn write(Slot slot, const presets::Preset& preset) override
    {
        m_errand = Command::Line;
        m_index = 0;
        m_lines.clear();
        int number = 0;
        for (const QString& line : linesStoring({&preset, 1}, slot)) {
            ++number;
            if (QString bare = bareLine(line); !bare.isEmpty())
                m_lines.push_back({number, std::move(bare)});
        }
        return askLine();
    }

    Turn hear(ByteView message) override
    {
        const std::optional<Frame> frame = frameOf(message);
        if (!frame)
            return presets::Ignore{};
        if (m_errand == Command::Identify)
            return frame->command == Command::Identity ? hearIdentity(*frame) : presets::Ignore{};
        if (frame->device != m_device || frame->model != m_model)
            return presets::Ignore{};
        if (const auto line = bcl::lineFrameOf(message); line && m_errand == Command::Read)
            return hearLine(*line);
        const Bytes& data = frame->data;
        if (frame->command != Command::Reply)
            return presets::Ignore{};
        if (m_errand == Command::Names && data.size() == 2 + presetNameLength && data[1] < presetCount)
            return hearName(Slot{data[1]}, ByteView(data).subspan(2));
        if (m_errand == Command::Line && data.size() == 3 && (data[0] << 7 | data[1]) == m_index &&
            m_index < countOf(m_lines))
            return hearReply(data[2]);
        return presets::Ignore{};
    }

    [[nodiscard]] double share() const override
    {
        if (m_errand == Command::Line)
            return static_cast<double>(m_index) / countOf(m_lines);
        // A dump does not say how long it is.
        constexpr double usualLines = 200;
        return m_errand == Command::Read ? m_index / (m_index + usualLines) : 0;
    }

private:
    struct Line {
        /// In the preset's text.
        int number = 0;
        QString text;
    };

    Turn ask(Command command, Bytes data)
    {
        m_errand = command;
        m_index = 0;
        return presets::Ask{Frame{m_device, m_model, command, std::move(data)}.bytes()};
    }

    [[nodiscard]] Turn askLine() const
    {
        const QString& text = m_lines[m_index].text;
        // Until then only the working preset changes.
        const bool stores = text.startsWith("$store");
        return presets::Ask{bcl::toBytes({m_device, m_model, m_index, text}), Milliseconds(stores ? 1000 : 0),
                            stores};
    }

    Turn hearIdentity(const Frame& frame)
    {
        if (frame.model != bcr2000.modelByte && frame.model != bcf2000.modelByte)
            return presets::Ignore{};
        const QString text = QString::fromLatin1(asChars(frame.data)).simplified();
        if (text.contains("BOOTLOADER"))
            return presets::Refused{Text::tr("The unit waits for new firmware. Switch it off and on.")};
        m_device = frame.device;
        m_model = frame.model;
        return presets::Identity{m_model == bcr2000.modelByte ? bcr2000.id : bcf2000.id,
                                 text.section(' ', 1)};
    }

    /// Every slot is listed, since a preset without a name may still have elements.
    Turn hearName(Slot slot, ByteView name)
    {
        m_names[slot] = shownName(QString::fromLatin1(asChars(name)));
        if (countOf(m_names) == presetCount)
            return m_names;
        return presets::Listen{};
    }

    Turn hearLine(const bcl::LineFrame& line)
    {
        const bcl::Statement statement = bcl::statementOf(line.text);
        const bool isDamaged =
            std::ranges::any_of(line.text, [](QChar letter) { return letter < QChar(' '); });
        if (line.index != m_index || isDamaged || (m_index == 0 && !statement.is("$rev")))
            return presets::Refused{
                Text::tr("Line %1 of the unit's answer is missing or damaged.").arg(m_index + 1)};
        ++m_index;
        m_dump += line.text.toLatin1() + '\n';
        if (statement.is("$end"))
            return presets::Preset{presetNameIn(m_dump), m_dump};
        return presets::Listen{};
    }

    /// The unit would carry on after an error, and might then change the wrong element.
    Turn hearReply(int error)
    {
        if (error != 0) {
            const Line& line = m_lines[m_index];
            return presets::Refused{
                Text::tr(
                    "The unit refused line %1, \"%2\", with error %3: %4. Select a preset on the unit before "
                    "you play on.")
                    .arg(QString::number(line.number), line.text, QString::number(error),
                         meaningOfError(error))};
        }
        if (++m_index == countOf(m_lines))
            return presets::Written{};
        return askLine();
    }

    Command m_errand = Command::Identify;
    Byte m_device = anyUnit;
    Byte m_model = anyUnit;
    /// Of the line that is awaited, or whose reply is.
    int m_index = 0;
    std::vector<Line> m_lines;
    presets::SlotNames m_names;
    QByteArray m_dump;
};

} // namespace

std::unique_ptr<presets::Protocol> makeProtocol()
{
    return std::make_unique<Conversation>();
}

} // namespace midihorst::bcr
