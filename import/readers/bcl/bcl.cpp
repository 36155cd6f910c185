// Follows a file as the unit would, and describes each preset when it is stored or left.

#include "base/encoding.h"
#include "base/text.h"
#include "import/readers/bcl/element.h"
#include "import/readers/readers.h"
#include "midi/stream_parser.h"
#include "midi/syx_content.h"
#include "model/validator.h"

#include <QHash>
#include <QRegularExpression>
#include <QStringTokenizer>

#include <algorithm>
#include <map>

namespace midihorst {
namespace bcl {
namespace {

constexpr int unitPresets = 32;
constexpr int maxFilePresets = 1000;
/// The unit takes 500 characters, and 127 bytes an element.
constexpr qsizetype maxStatementLength = 2000;
constexpr int maxTxBytes = 127;
/// As our own export writes it.
constexpr QLatin1String moduleComment("Module:", 7);

struct ElementKind {
    const char* selector;
    Element::Kind kind;
    int count;
};
constexpr std::array<ElementKind, 3> elementKinds{{{"$encoder", Element::Kind::Encoder, 56},
                                                   {"$fader", Element::Kind::Fader, 9},
                                                   {"$button", Element::Kind::Button, 64}}};

struct WorkingPreset {
    QString name;
    bool sendsOnEntry = false;
    std::vector<TxLine> entry;
    std::map<std::pair<Element::Kind, int>, Element> elements;
};

/// Where it lies on the panel: a push encoder and its button share a group.
QString panelSectionOf(const Element& element)
{
    if (element.kind == Element::Kind::Fader)
        return "Faders";
    if (element.number <= 32)
        return "Group " + QString::number((element.number - 1) / 8 + 1);
    if (element.isButton())
        return element.number <= 48 ? "Buttons" : "More Buttons";
    return element.number <= 48 ? "Upper Knobs" : "Lower Knobs";
}

void numberRepeatedNames(std::vector<DescribedParameter>& parameters, bool withinSections)
{
    const auto keyOf = [withinSections](const DescribedParameter& parameter) {
        return QString((withinSections ? parameter.section : QString()) + '\n' + parameter.name);
    };
    QHash<QString, int> counts;
    QHash<QString, int> seen;
    for (const DescribedParameter& parameter : parameters)
        ++counts[keyOf(parameter)];
    for (DescribedParameter& parameter : parameters) {
        if (const QString key = keyOf(parameter); counts.value(key) > 1)
            parameter.name.append(QString(" #%1").arg(++seen[key]));
    }
}

Result<void> addTxLine(std::vector<TxLine>& lines, const Statement& statement)
{
    auto tx = txLineOf(statement);
    if (!tx)
        return fail(tx.error());
    int size = countOf(tx->bytes);
    for (const TxLine& earlier : lines)
        size += countOf(earlier.bytes);
    if (tx->bytes.empty())
        return fail(Text::tr("The statement ends too soon."), {}, statement.line);
    if (size > maxTxBytes)
        return fail(Text::tr("It has more bytes than the unit holds."), {}, statement.line);
    lines.push_back(std::move(*tx));
    return {};
}

class BclReader {
public:
    explicit BclReader(const QString& file) : m_builder(file) { m_builder.beginSynth({}, {}); }

    void read(QStringView text, int line)
    {
        if (m_builder.isOverLimit())
            return;
        const qsizetype comment = text.indexOf(u';');
        if ((comment < 0 ? text.size() : comment) > maxStatementLength)
            return skip(Text::tr("It is far longer than the unit allows."), line);
        const Statement statement = statementOf(text, line);
        if (statement.kind == Statement::Kind::Empty) {
            if (statement.comment.startsWith(moduleComment))
                m_heading = tidyName(statement.comment.sliced(moduleComment.size()));
            return;
        }
        if (statement.kind == Statement::Kind::Selector)
            return select(statement);
        if (m_section == Section::Ignored)
            return;
        const Result<void> done = m_section == Section::Preset    ? setOnPreset(statement)
                                  : m_section == Section::Element ? setOnElement(statement)
                                                                  : misplaced(statement);
        if (!done)
            skip(done.error().cause, line);
    }

    void skip(const QString& cause, int line)
    {
        m_builder.remark(Text::tr("This line is skipped. %1").arg(cause), line);
    }

    Result<Description> finish()
    {
        describeIfChanged({});
        auto description = m_builder.finish(noControllersFound());
        if (!description)
            return description;
        DescribedSynth& synth = description->synths.front();
        // Modules that were spread over presets only for lack of knobs come together again.
        if (m_allHeaded && std::ranges::all_of(m_presets, [&](const DescribedPreset& preset) {
                return preset.entryMessages == m_presets.front().entryMessages;
            })) {
            static const QRegularExpression pageNumber(R"( \d+/\d+$)");
            m_onlyName.remove(pageNumber);
            m_presets.resize(1);
            for (DescribedParameter& parameter : synth.parameters)
                parameter.preset = 0;
        }
        if (m_presets.size() == 1 && !m_onlyName.isEmpty())
            synth.model = m_onlyName;
        synth.presets = std::move(m_presets);
        return description;
    }

private:
    enum class Section { None, Ignored, Preset, Element };

    static Result<void> misplaced(const Statement& statement)
    {
        return fail(Text::tr("\"%1\" cannot be read here.").arg(tidyName(statement.keyword)));
    }

    static std::optional<int> numberAt(const Statement& statement, std::size_t index, Range range)
    {
        const auto number =
            index < statement.arguments.size() ? statement.arguments[index].number : std::nullopt;
        return number && range.contains(*number) ? number : std::nullopt;
    }

    static bool says(const Statement& statement, const char* word)
    {
        return !statement.arguments.empty() && statement.arguments.front().is(word);
    }

    void select(const Statement& statement)
    {
        m_line = statement.line;
        m_section = Section::None;
        const auto kind = std::ranges::find_if(
            elementKinds, [&](const ElementKind& each) { return statement.is(each.selector); });
        const auto number =
            numberAt(statement, 0, {1, kind == elementKinds.end() ? unitPresets : kind->count});
        if (kind != elementKinds.end() && number) {
            m_element = &m_working.elements[{kind->kind, *number}];
            *m_element = {.kind = kind->kind,
                          .number = *number,
                          .line = m_line,
                          .comment = statement.comment.left(400),
                          .heading = m_heading};
            m_section = Section::Element;
            m_changed = true;
        } else if (statement.is("$preset")) {
            describeIfChanged({});
            m_working = {.elements = std::move(m_working.elements)};
            m_section = Section::Preset;
            m_heading.clear();
        } else if (statement.is("$store") && number) {
            describeIfChanged(number);
            if (countCopy(m_working))
                m_stored[*number] = m_working;
        } else if (statement.is("$recall") && number) {
            describeIfChanged({});
            if (!m_stored.contains(*number))
                m_builder.remark(Text::tr("Preset %1 is in the unit, and not in the file.").arg(*number),
                                 m_line);
            if (countCopy(m_stored[*number]))
                m_working = m_stored[*number];
        } else if (statement.is("$global")) {
            m_builder.remarkOnce(Text::tr("The unit's own settings are left out."), m_line);
            m_section = Section::Ignored;
        } else if (!statement.is("$rev") && !statement.is("$end")) {
            const QString words = statement.keyword + ' ' +
                                  (statement.arguments.empty() ? QString() : statement.arguments[0].text);
            m_builder.remark(
                Text::tr("The unit has no \"%1\". It is left out with its settings.").arg(tidyName(words)),
                m_line);
            m_section = Section::Ignored;
        }
    }

    bool countCopy(const WorkingPreset& preset)
    {
        return m_builder.countWork(std::ssize(preset.elements), m_line);
    }

    Result<void> setOnPreset(const Statement& statement)
    {
        if (statement.is(".name") && !statement.arguments.empty()) {
            m_working.name = tidyName(statement.arguments.front().text);
        } else if (statement.is(".request")) {
            m_working.sendsOnEntry = says(statement, "on");
        } else if (statement.is(".tx")) {
            return addTxLine(m_working.entry, statement);
        } else if (statement.is(".init")) {
            m_working.elements.clear();
        } else if (statement.is(".snapshot")) {
            if (says(statement, "on"))
                m_builder.remarkOnce(
                    Text::tr("The unit sends all values when the preset is chosen. A template does not."),
                    statement.line);
        } else if (!QStringList{".egroups", ".fkeys", ".lock"}.contains(statement.keyword)) {
            return misplaced(statement);
        }
        return {};
    }

    Result<void> setOnElement(const Statement& statement)
    {
        constexpr Range anyValue{0, 16383};
        Element& element = *m_element;
        const auto first = numberAt(statement, 0, anyValue);
        const auto second = numberAt(statement, 1, anyValue);
        if (statement.is(".easypar") || statement.is(".tx")) {
            const auto done =
                statement.is(".tx") ? addTxLine(element.custom, statement) : applyEasypar(element, statement);
            if (!done && !element.fault)
                element.fault = done.error();
        } else if (statement.is(".minmax") && first && second) {
            element.ends = std::pair(*first, *second);
        } else if (statement.is(".default") && (first || says(statement, "off"))) {
            element.start = first;
        } else if (statement.is(".mode") && element.isButton()) {
            return setPress(element, statement);
        } else if (!QStringList{".mode", ".showvalue", ".resolution", ".local", ".motor", ".override",
                                ".keyoverride"}
                        .contains(statement.keyword)) {
            return misplaced(statement);
        }
        return {};
    }

    static Result<void> setPress(Element& element, const Statement& statement)
    {
        const auto increment = numberAt(statement, 1, {-127, 127});
        if (says(statement, "incval") && increment) {
            element.press = Element::Press::Increment;
            element.increment = *increment;
        } else if (says(statement, "toggle")) {
            element.press = Element::Press::Toggle;
        } else if (says(statement, "updown")) {
            element.press = Element::Press::UpDown;
        } else if (says(statement, "down")) {
            element.press = Element::Press::Down;
        } else {
            return misplaced(statement);
        }
        return {};
    }

    std::vector<Dump> entryMessages()
    {
        std::vector<Dump> dumps;
        for (const TxLine& tx : m_working.entry) {
            if (!m_working.sendsOnEntry) {
                skip(Text::tr("With .request off, the unit does not send it when the preset is chosen."),
                     tx.line);
                continue;
            }
            Bytes bytes(tx.bytes.size());
            for (int index = 0; index < countOf(bytes); ++index)
                bytes[index] = tx.byteAt(index, 0);
            for (const midi::Message& message : midi::splitMessages(bytes)) {
                const Dump dump{.kind = DumpKind::Message, .message = message, .timeout = 0};
                if (hasErrors(validate(dump)))
                    m_builder.remark(
                        Text::tr("%1 is left out: only SysEx can be an entry message.").arg(toHex(message)),
                        tx.line);
                else
                    dumps.push_back(dump);
            }
        }
        return dumps;
    }

    void describeIfChanged(std::optional<int> slot)
    {
        if (!std::exchange(m_changed, false))
            return;
        if (++m_described > maxFilePresets)
            return m_builder.refuse(Text::tr("The file has more than %1 presets.").arg(maxFilePresets),
                                    m_line);
        std::vector<DescribedParameter> parameters;
        int named = 0;
        const bool headed = std::ranges::none_of(
            m_working.elements, [](const auto& each) { return each.second.heading.isEmpty(); });
        for (const auto& [key, element] : m_working.elements) {
            for (DescribedParameter& parameter : parametersOf(element, m_builder)) {
                named += element.comment.isEmpty() ? 0 : 1;
                parameter.section = headed ? element.heading : panelSectionOf(element);
                parameter.preset = countOf(m_presets);
                parameters.push_back(std::move(parameter));
            }
        }
        if (parameters.empty())
            return;
        if (headed)
            std::ranges::stable_sort(parameters, {}, &DescribedParameter::line);
        numberRepeatedNames(parameters, headed);
        m_allHeaded = m_allHeaded && headed;
        m_onlyName = m_working.name;
        const QString name = m_working.name.isEmpty()
                                 ? "Preset " + QString::number(slot.value_or(countOf(m_presets) + 1))
                                 : m_working.name;
        m_presets.push_back({name, entryMessages()});
        const int count = countOf(parameters);
        for (DescribedParameter& parameter : parameters) {
            // Names tell better than places what belongs together.
            if (!headed && (count <= parametersPerModule || 2 * named > count))
                parameter.section = count <= parametersPerModule ? name : QString();
            m_builder.add(std::move(parameter));
        }
    }

    DescriptionBuilder m_builder;
    Section m_section = Section::None;
    int m_line = 0;
    QString m_heading;
    bool m_allHeaded = true;
    WorkingPreset m_working;
    /// In the working preset, while the section is an element's.
    Element* m_element = nullptr;
    bool m_changed = false;
    std::map<int, WorkingPreset> m_stored;
    int m_described = 0;
    std::vector<DescribedPreset> m_presets;
    QString m_onlyName;
};

/// Empty unless one of them is a line of BCL.
std::vector<midi::Message> messagesWithBcl(const QByteArray& content)
{
    auto messages = midi::messagesOfSyx(asBytes(content), {}).value_or(std::vector<midi::Message>());
    if (std::ranges::none_of(messages,
                             [](const midi::Message& message) { return lineFrameOf(message).has_value(); }))
        return {};
    return messages;
}

} // namespace
} // namespace bcl

bool isBclSysEx(const QByteArray& content)
{
    return !bcl::messagesWithBcl(content).empty();
}

bool isBclText(const QByteArray& content)
{
    constexpr qsizetype head = qsizetype{64} * 1024;
    const QString text = QString::fromUtf8(toUtf8(content.left(head), {}).value_or(content.left(head)));
    for (const QStringView line : qTokenize(text, u'\n')) {
        if (const bcl::Statement first = bcl::statementOf(line); first.kind != bcl::Statement::Kind::Empty)
            return first.is("$rev") || first.is("$preset");
    }
    return false;
}

Result<Description> readBcl(const QByteArray& content, const QString& file)
{
    if (const auto small = withinSizeLimit(content, file); !small)
        return fail(small.error());
    bcl::BclReader reader(file);
    int line = 0;
    for (const midi::Message& message : bcl::messagesWithBcl(content)) {
        if (const auto frame = bcl::lineFrameOf(message))
            reader.read(frame->text, ++line);
        else
            reader.skip(Text::tr("The message is no line of BCL."), ++line);
    }
    if (line > 0)
        return reader.finish();
    return descriptionText(content, file).and_then([&](const QByteArray& utf8) {
        const QString text = QString::fromUtf8(utf8);
        for (const QStringView each : qTokenize(text, u'\n'))
            reader.read(each, ++line);
        return reader.finish();
    });
}

} // namespace midihorst
