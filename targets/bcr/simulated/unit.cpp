#include "targets/bcr/simulated/unit.h"

#include <algorithm>

namespace midihorst::bcr::simulated {
namespace {

using presets::Mishap;

constexpr Byte ownDevice = 0;

SeatKind kindIn(Section section)
{
    return section == Section::Encoder ? SeatKind::Encoder
           : section == Section::Fader ? SeatKind::Fader
                                       : SeatKind::Button;
}

int countIn(Section section, const Hardware& hardware)
{
    return section == Section::Encoder ? hardware.encoders
           : section == Section::Fader ? hardware.faders
                                       : buttonCount;
}

QStringList plainWords(const bcl::Statement& statement)
{
    QStringList words;
    for (const bcl::Argument& argument : statement.arguments)
        words << (argument.number ? QString::number(*argument.number) : argument.text);
    return words;
}

Bytes asciiOf(const QString& text)
{
    const QByteArray letters = text.toLatin1();
    return {letters.begin(), letters.end()};
}

} // namespace

midi::Burst Unit::receive(ByteView message, Mishap mishap)
{
    const std::optional<Frame> frame = frameOf(message);
    if (!frame || (frame->device != anyUnit && frame->device != ownDevice) ||
        (frame->model != anyUnit && frame->model != m_hardware.modelByte))
        return {};
    if (const auto line = bcl::lineFrameOf(message)) {
        Error error = Error::OutOfSequence;
        if (line->index == 0 || line->index == m_nextIndex) {
            m_nextIndex = line->index + 1;
            error = mishap == Mishap::Refuse ? Error::OutOfRange : run(line->text, mishap);
        }
        return {reply(Command::Reply, {high7(line->index), low7(line->index), static_cast<Byte>(error)})};
    }
    if (frame->command == Command::Identify)
        return {reply(Command::Identity, asciiOf(modelName(m_hardware.id) + " 1.10"))};
    if (frame->command == Command::Snapshot)
        return m_working.snapshot();
    if (frame->data.size() != 1)
        return {};
    const int index = frame->data.front();
    const bool isOne = index < presetCount || index == workingPreset;
    midi::Burst replies;
    if (frame->command == Command::Select && index < presetCount) {
        replies = select(Slot{index});
    } else if (frame->command == Command::Names && isOne) {
        replies = {nameMessage(index)};
    } else if (frame->command == Command::Names && index == everyPreset) {
        for (int each = 0; each < presetCount; ++each)
            replies.push_back(nameMessage(each));
    } else if (frame->command == Command::Read && isOne) {
        for (const QString& line : presetAt(index).lines(m_hardware, PresetMemory::Telling::AsTheUnit))
            replies.push_back(bcl::toBytes({ownDevice, m_hardware.modelByte, countOf(replies), line}));
    }
    return replies;
}

std::optional<presets::Preset> Unit::stored(Slot slot) const
{
    const auto found = m_presets.find(slot);
    if (found == m_presets.end())
        return std::nullopt;
    const QStringList lines = found->second.lines(m_hardware, PresetMemory::Telling::Whole);
    return presets::Preset{found->second.name.trimmed(), (lines.join('\n') + '\n').toLatin1()};
}

void Unit::store(Slot slot, const presets::Preset& preset)
{
    Unit other(m_hardware);
    for (const QString& line : QString::fromLatin1(preset.content).split('\n'))
        other.run(line);
    m_presets[slot] = other.m_working;
}

Error Unit::run(const QString& line, Mishap mishap)
{
    const bcl::Statement statement = bcl::statementOf(line);
    switch (statement.kind) {
    case bcl::Statement::Kind::Selector:
        return runSelector(statement, mishap);
    case bcl::Statement::Kind::Setting:
        return runSetting(statement);
    case bcl::Statement::Kind::Stray:
        return Error::NoKeyword;
    case bcl::Statement::Kind::Empty:
        break;
    }
    return Error::None;
}

midi::Burst Unit::select(Slot slot)
{
    m_working = presetAt(slot.index);
    midi::Burst messages = m_working.settings[".request"] == "on" ? request() : midi::Burst();
    if (m_working.settings[".snapshot"] == "on")
        std::ranges::move(m_working.snapshot(), std::back_inserter(messages));
    return messages;
}

Control& Unit::control(Seat seat)
{
    return m_working.controls.try_emplace(seat, seat.kind).first->second;
}

Error Unit::runSelector(const bcl::Statement& statement, Mishap mishap)
{
    static const QStringList needBlock{"$global", "$preset", "$encoder", "$fader",
                                       "$button", "$store",  "$recall"};
    m_section = Section::None;
    if (statement.is("$rev"))
        return runRevision(statement);
    if (statement.is("$end")) {
        m_inBlock = false;
        return Error::None;
    }
    if (!needBlock.contains(statement.keyword))
        return Error::UnknownKeyword;
    if (!m_inBlock)
        return Error::NoRevision;
    if (statement.is("$store") || statement.is("$recall")) {
        if (const Error error = checkArguments(statement.arguments, "1..32"); error != Error::None)
            return error;
        const Slot slot = Slot::numbered(statement.arguments.front().number.value_or(1));
        // A preset that is too large is answered like any other.
        if (statement.is("$recall"))
            select(slot);
        else if (mishap != Mishap::Misstore && m_working.cost() <= m_hardware.memory)
            m_presets[slot] = m_working;
        return Error::None;
    }
    m_section = static_cast<Section>(statement.keyword[1].toLatin1());
    if (m_section == Section::Preset)
        m_working = {.controls = std::move(m_working.controls)};
    else if (m_section != Section::Global)
        return selectElement(statement, m_section);
    return Error::None;
}

Error Unit::runRevision(const bcl::Statement& statement)
{
    if (statement.arguments.size() != 1)
        return Error::ArgumentCount;
    const QString& revision = statement.arguments.front().text;
    if (!revision.startsWith(QLatin1Char(m_hardware.revision[0])))
        return Error::OtherModel;
    m_inBlock = !revision.mid(1).startsWith('0');
    return m_inBlock ? Error::None : Error::BadRevision;
}

Error Unit::selectElement(const bcl::Statement& statement, Section section)
{
    const Error error =
        checkArguments(statement.arguments, QString("1..%1").arg(countIn(section, m_hardware)));
    if (error != Error::None)
        return error == Error::OutOfRange ? Error::NoSuchElement : error;
    m_selected[section] = statement.arguments.front().number.value_or(1);
    selected() = Control(kindIn(section));
    return Error::None;
}

Control& Unit::selected()
{
    return control(
        {kindIn(m_section), m_selected.try_emplace(m_section, countIn(m_section, m_hardware)).first->second});
}

Error Unit::addItems(const bcl::Statement& statement, std::vector<Items>& lines) const
{
    constexpr int bufferSize = 127;
    const auto items = itemsIn(statement, m_section);
    if (!items)
        return items.error();
    if (costOf(lines) + costOf({*items}) > bufferSize)
        return Error::TooMuchData;
    lines.push_back(*items);
    return Error::None;
}

Error Unit::runSetting(const bcl::Statement& statement)
{
    const Error error = checkSetting(statement, m_section);
    if (error != Error::None || m_section == Section::Global || statement.is(".local") ||
        (m_section == Section::Fader && m_hardware.faders == 0))
        return error;
    if (statement.is(".tx") && m_section == Section::Preset)
        return addItems(statement, m_working.entry);
    QStringList words = plainWords(statement);
    if (statement.is(".name")) {
        if (!statement.arguments.front().quoted || words.first().size() > presetNameLength)
            return Error::WrongWord;
        m_working.name = words.first();
    } else if (statement.is(".init")) {
        m_working.controls.clear();
        m_selected.clear();
    } else if (m_section == Section::Preset) {
        m_working.settings[statement.keyword] = words.first();
    } else {
        Control& element = selected();
        if (statement.is(".easypar"))
            element.setStandard(words);
        element.isSet = true;
        if (statement.is(".tx"))
            return addItems(statement, element.custom);
        while (statement.is(".resolution") && words.size() < 4)
            words << QString(words.last());
        if (statement.is(".default")) {
            element.setStart(statement.arguments.front().number);
        } else if (statement.is(".minmax")) {
            element.left = words.first().toInt();
            element.right = words.last().toInt();
        } else if (!statement.is(".easypar")) {
            element.settings[statement.keyword] = words.join(' ');
        }
    }
    return Error::None;
}

const PresetMemory& Unit::presetAt(int index) const
{
    if (index == workingPreset)
        return m_working;
    const auto found = m_presets.find(Slot{index});
    return found == m_presets.end() ? m_blank : found->second;
}

midi::Message Unit::reply(Command command, Bytes data) const
{
    return Frame{ownDevice, m_hardware.modelByte, command, std::move(data)}.bytes();
}

midi::Message Unit::nameMessage(int index) const
{
    Bytes data{0, low7(index)};
    append(data, asciiOf(presetAt(index).name.leftJustified(presetNameLength)));
    return reply(Command::Reply, std::move(data));
}

} // namespace midihorst::bcr::simulated
