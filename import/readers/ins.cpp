#include "base/text.h"
#include "import/readers/description_builder.h"
#include "import/readers/readers.h"
#include "model/rules.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace midihorst {
namespace {

struct InsKind {
    const char* heading;
    /// How an instrument refers to such a list.
    const char* key;
    Type type;
};

constexpr std::array insKinds{InsKind{".controller names", "control", Type::ControlChange},
                              InsKind{".rpn names", "rpn", Type::Rpn},
                              InsKind{".nrpn names", "nrpn", Type::Nrpn}};

struct InsText {
    QString text;
    int line = 0;
};

using InsNames = std::map<int, InsText>;

/// What stands under one [name]: a list of names, or an instrument.
struct InsBlock {
    InsText title;
    InsNames names;
    /// BasedOn, Control, RPN and NRPN, by their lower-case keys.
    QHash<QString, InsText> references;
};

struct InsSection {
    std::vector<InsBlock> blocks;
    QHash<QString, std::size_t> byName;

    [[nodiscard]] const InsBlock* find(const QString& name) const
    {
        const auto found = byName.constFind(name.toLower());
        return found == byName.cend() ? nullptr : &blocks[*found];
    }
};

/// Many lists repeat the number in the name, for Cakewalk's menus: "7-Volume", "007 Volume".
QString withoutOwnNumber(const QString& name, int number)
{
    static const QRegularExpression prefix(R"(^(?:CC ?)?#?(\d+)(?: ?[-:=.] ?| )(?=\D))");
    const auto match = prefix.match(name);
    return match.hasMatch() && match.captured(1).toInt() == number ? name.mid(match.capturedLength()) : name;
}

class InsReader {
public:
    explicit InsReader(DescriptionBuilder& builder) : m_builder(builder) {}

    void readLine(QStringView text, int line)
    {
        if (text.isEmpty() || text.startsWith(';'))
            return;
        if (text.startsWith('.'))
            beginSection(text.left(text.indexOf(';')).toString().simplified().toLower(), line);
        else if (m_section == nullptr || !m_builder.countWork(1, line))
            return;
        else if (text.startsWith('['))
            beginBlock(text.left(text.lastIndexOf(']')).mid(1), line);
        else
            readEntry(text, line);
    }

    void describe()
    {
        for (const InsBlock& instrument : m_instruments.blocks) {
            Lists lists;
            for (const InsBlock* block : ancestry(m_instruments, &instrument)) {
                for (std::size_t kind = 0; kind < insKinds.size(); ++kind) {
                    if (const auto use = block->references.constFind(insKinds[kind].key);
                        use != block->references.cend())
                        lists[kind] = namesOf(kind, follow(m_lists[kind], *use));
                }
            }
            addSynth(instrument.title, lists);
        }
        // A list that no instrument uses still describes one, together with its namesakes of other kinds.
        for (std::size_t kind = 0; kind < insKinds.size(); ++kind) {
            for (const InsBlock& block : m_lists[kind].blocks) {
                if (m_used.contains(&block))
                    continue;
                Lists lists;
                for (std::size_t other = kind; other < insKinds.size(); ++other) {
                    if (const InsBlock* list = m_lists[other].find(block.title.text); !m_used.contains(list))
                        lists[other] = namesOf(other, list);
                }
                addSynth(block.title, lists);
            }
        }
        for (const InsText& heading : m_unknownHeadings) {
            if (m_hasHeading)
                m_builder.leaveOut(heading.text, Text::tr("This heading is not known."), heading.line);
        }
    }

    [[nodiscard]] QString whyEmpty() const
    {
        if (!m_hasHeading)
            return Text::tr(
                "This is not a Cakewalk instrument file: it has no heading such as \".Controller Names\".");
        return m_hasPatches ? onlyPatchesFound() : noControllersFound();
    }

private:
    using Lists = std::array<InsNames, insKinds.size()>;

    void beginSection(const QString& heading, int line)
    {
        m_section = heading == ".instrument definitions" ? &m_instruments : nullptr;
        for (std::size_t kind = 0; kind < insKinds.size(); ++kind) {
            if (heading == insKinds[kind].heading)
                m_section = &m_lists[kind];
        }
        m_block.reset();
        const bool namesSounds = heading == ".patch names" || heading == ".note names";
        if (m_section == nullptr && !namesSounds && m_unknownHeadings.size() < 100)
            m_unknownHeadings.push_back({tidyName(heading), line});
        m_hasPatches = m_hasPatches || namesSounds;
        m_hasHeading = m_hasHeading || m_hasPatches || m_section != nullptr;
    }

    void beginBlock(QStringView title, int line)
    {
        const QString name = tidyName(title.toString());
        m_block = m_section->byName.value(name.toLower(), m_section->blocks.size());
        if (m_block == m_section->blocks.size()) {
            m_section->byName.insert(name.toLower(), m_section->blocks.size());
            m_section->blocks.push_back({{name, line}, {}, {}});
        }
    }

    void readEntry(QStringView text, int line)
    {
        const qsizetype equals = text.indexOf('=');
        if (equals < 0 || !m_block) {
            m_builder.remark(Text::tr("This line is not understood, and is left out."), line);
            return;
        }
        InsBlock& block = m_section->blocks[*m_block];
        const QString key = text.first(equals).trimmed().toString();
        QString value = tidyName(text.sliced(equals + 1).toString());
        if (value.startsWith('"') && value.endsWith('"') && value.count('"') == 2)
            value = value.mid(1).chopped(1);
        if (m_section == &m_instruments || key.toLower() == "basedon") {
            block.references[key.toLower()] = {value, line};
        } else if (const auto number = parseInteger(key)) {
            InsText& entry = block.names[*number];
            if (entry.line != 0)
                m_builder.leaveOut(entry.text, Text::tr("Line %1 names the same number.").arg(line),
                                   entry.line);
            entry = {withoutOwnNumber(value, *number), line};
        } else {
            m_builder.leaveOut(value, notANumber(key), line);
        }
    }

    const InsBlock* follow(const InsSection& section, const InsText& reference)
    {
        const InsBlock* block = section.find(reference.text);
        if (block == nullptr)
            block = section.find(reference.text.section(';', 0, 0).trimmed());
        // Cakewalk has these built in. They name nothing.
        static const QStringList nameless{"", "0..127", "1..128", "0..16383"};
        if (block == nullptr && !nameless.contains(reference.text))
            m_builder.remark(Text::tr("The list \"%1\" is not in the file.").arg(reference.text),
                             reference.line);
        return block;
    }

    /// A block and those it is based on, the oldest first.
    std::vector<const InsBlock*> ancestry(const InsSection& section, const InsBlock* block)
    {
        std::vector<const InsBlock*> chain;
        QSet<const InsBlock*> seen;
        while (block != nullptr && m_builder.countWork(1 + countOf(block->names), block->title.line)) {
            chain.push_back(block);
            seen.insert(block);
            const InsText base = block->references.value("basedon");
            block = base.text.isEmpty() ? nullptr : follow(section, base);
            if (seen.contains(block)) {
                m_builder.remark(
                    Text::tr("\"%1\" is based on itself. The circle is cut here.").arg(base.text), base.line);
                break;
            }
        }
        std::ranges::reverse(chain);
        return chain;
    }

    InsNames namesOf(std::size_t kind, const InsBlock* list)
    {
        InsNames names;
        for (const InsBlock* block : ancestry(m_lists[kind], list)) {
            m_used.insert(block);
            for (const auto& [number, name] : block->names)
                names[number] = name;
        }
        // A blank name takes an inherited one away, and a bare number names nothing.
        std::erase_if(names, [](const auto& entry) {
            return entry.second.text.isEmpty() || entry.second.text == QString::number(entry.first);
        });
        return names;
    }

    void addSynth(const InsText& title, const Lists& lists)
    {
        std::vector<std::tuple<std::size_t, int, QString>> content;
        for (std::size_t kind = 0; kind < lists.size(); ++kind) {
            for (const auto& [number, name] : lists[kind])
                content.emplace_back(kind, number, name.text);
        }
        if (content.empty())
            return;
        if (const auto [first, isNew] = m_described.emplace(std::move(content), title.text); !isNew) {
            m_builder.leaveOut(title.text,
                               Text::tr("It has the same controllers as \"%1\".").arg(first->second),
                               title.line);
            return;
        }
        m_builder.beginSynth({}, title.text);
        for (std::size_t kind = 0; kind < lists.size(); ++kind) {
            for (const auto& [number, name] : lists[kind])
                m_builder.add(parameterOf(insKinds[kind].type, number, name));
        }
    }

    static DescribedParameter parameterOf(Type type, int number, const InsText& name)
    {
        Address address;
        if (type == Type::ControlChange) {
            address.message = ControlChange{number};
            address.bits = Bits::Seven;
        } else if (type == Type::Rpn) {
            address.message = Rpn{number};
        } else {
            address.message = Nrpn{number};
        }
        DescribedParameter parameter;
        parameter.name = name.text;
        parameter.line = name.line;
        parameter.addresses = {address};
        return parameter;
    }

    DescriptionBuilder& m_builder;
    std::array<InsSection, insKinds.size()> m_lists;
    InsSection m_instruments;
    InsSection* m_section = nullptr;
    std::optional<std::size_t> m_block;
    std::vector<InsText> m_unknownHeadings;
    bool m_hasHeading = false;
    bool m_hasPatches = false;
    QSet<const InsBlock*> m_used;
    /// The name of the first synth with each content.
    std::map<std::vector<std::tuple<std::size_t, int, QString>>, QString> m_described;
};

} // namespace

Result<Description> readIns(const QByteArray& content, const QString& file)
{
    const auto utf8 = descriptionText(content, file);
    if (!utf8)
        return fail(utf8.error());

    DescriptionBuilder builder(file);
    InsReader reader(builder);
    const QString text = QString::fromUtf8(*utf8);
    int line = 0;
    for (const QStringView each : text.tokenize(u'\n'))
        reader.readLine(each.trimmed(), ++line);
    reader.describe();
    return builder.finish(reader.whyEmpty());
}

} // namespace midihorst
