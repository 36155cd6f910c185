#include "base/text.h"
#include "import/layout/fit_choices.h"
#include "import/readers/midi_guide/midi_guide_usage.h"
#include "import/readers/readers.h"
#include "import/readers/sheet/sheet.h"
#include "import/readers/sheet/spreadsheet.h"

#include <QFileInfo>
#include <QSet>

#include <algorithm>
#include <map>

namespace midihorst {
namespace {

constexpr std::array guideMessageColumns{"cc_msb",
                                         "cc_lsb",
                                         "nrpn_msb",
                                         "nrpn_lsb",
                                         "note_number_default_value",
                                         "note_number_min_value",
                                         "note_number_max_value"};

const ColumnTitles& guideTitles()
{
    static const ColumnTitles titles = [] {
        ColumnTitles all{{"soundname", "parameter_name"},
                         {"triggername", "parameter_name"},
                         {"name", "parameter_name"},
                         {"sounddescription", "parameter_description"},
                         {"description", "parameter_description"},
                         {"comments", "notes"},
                         {"notenumber", "note_number_default_value"},
                         {"ccmin", "cc_min_value"},
                         {"ccmax", "cc_max_value"},
                         {"nrpnmin", "nrpn_min_value"},
                         {"nrpnmax", "nrpn_max_value"}};
        for (const char* column :
             {"manufacturer", "device", "section", "parameter_name", "parameter_description", "cc_min_value",
              "cc_max_value", "cc_default_value", "nrpn_min_value", "nrpn_max_value", "nrpn_default_value",
              "orientation", "notes", "usage", "midi_channel", "velocity_usage"})
            all.insert(titleKey(column), column);
        for (const char* column : guideMessageColumns)
            all.insert(titleKey(column), column);
        return all;
    }();
    return titles;
}

bool hasGuideMessageColumn(const QHash<QString, int>& columns)
{
    return std::ranges::any_of(guideMessageColumns, [&](const char* name) { return columns.contains(name); });
}

class GuideRow {
public:
    GuideRow(const Sheet& sheet, const TableRow& row, Description& description)
        : m_sheet(sheet), m_row(row), m_description(description)
    {
    }

    std::optional<DescribedParameter> parameter()
    {
        DescribedParameter parameter{
            .section = text("section"), .name = text("parameter_name"), .line = m_row.line};
        m_notes = {text("parameter_description"), text("notes"), text("velocity_usage")};
        for (const auto& address : {controlChange(), nrpn()}) {
            if (address)
                parameter.addresses.push_back(*address);
        }
        if (parameter.addresses.empty())
            readTrigger(parameter);
        else if (!text("note_number_default_value").isEmpty())
            ignore("note_number_default_value");
        if (parameter.addresses.empty()) {
            remark({}, Text::tr("\"%1\" was left out: its row names no CC, NRPN or note.")
                           .arg(parameter.name.left(60)));
            return std::nullopt;
        }
        if (parameter.name.isEmpty())
            parameter.name = nameAfter(parameter.addresses.front().message);
        // Words such as "basic" and "auto" mean whichever channel the synth is set to.
        if (const QString channel = text("midi_channel"); !channel.isEmpty() && !channel.front().isLetter())
            parameter.channel = number("midi_channel", {1, channelCount});
        parameter.centred = isCentred();
        readUsage(parameter);
        m_notes.removeAll(QString());
        parameter.notes = m_notes.join('\n');
        return parameter;
    }

    [[nodiscard]] QString text(const QString& column) const
    {
        return m_sheet.cell(m_row, column).simplified().normalized(QString::NormalizationForm_C);
    }

private:
    void remark(const QString& column, const QString& cause)
    {
        m_description.remarks.push_back({m_sheet.inColumn(column, cause), m_description.file, m_row.line});
    }

    void ignore(const QString& column)
    {
        remark(column, Text::tr("\"%1\" cannot be used here and was ignored.").arg(text(column).left(60)));
    }

    std::optional<int> number(const QString& column, Range allowed)
    {
        const QString cell = text(column);
        if (cell.isEmpty() || cell == "-")
            return std::nullopt;
        if (const auto value = parseInteger(plainNumber(cell)); value && allowed.contains(*value))
            return value;
        ignore(column);
        return std::nullopt;
    }

    std::optional<Range> values(const QString& prefix, int usualMax)
    {
        constexpr Range anyValue{-65536, 65535};
        const auto min = number(prefix + "_min_value", anyValue);
        const auto max = number(prefix + "_max_value", anyValue);
        if (!min && !max)
            return std::nullopt;
        const int low = min.value_or(0);
        const int high = max.value_or(low > usualMax ? 16383 : usualMax);
        if (low > high)
            remark(prefix + "_min_value", Text::tr("The minimum is above the maximum. They were swapped."));
        return Range{std::min(low, high), std::max(low, high)};
    }

    std::optional<Address> controlChange()
    {
        const auto high = number("cc_msb", {0, 127});
        const auto low = number("cc_lsb", {0, 127});
        // A low half alone is the controller, but not where the high half is merely unreadable.
        if (!high && (!low || text("cc_msb").size() > 1))
            return std::nullopt;
        Address address{.message = ControlChange{high ? *high : *low}};
        if (high && low != high)
            address.lowController = low;
        address.values = values("cc", address.lowController ? 16383 : 127);
        address.start = number("cc_default_value", {0, 16383});
        if (!address.lowController)
            address.bits = Bits::Seven;
        else if (!address.values || address.values->max > 127)
            address.bits = Bits::Fourteen;
        return address;
    }

    std::optional<int> nrpnNumber()
    {
        const std::size_t remarks = m_description.remarks.size();
        const auto high = number("nrpn_msb", {0, 16383});
        const auto low = number("nrpn_lsb", {0, 16383});
        // With an unreadable half, any number would reach some other parameter.
        if ((!high && !low) || m_description.remarks.size() != remarks)
            return std::nullopt;
        const int msb = high.value_or(0);
        const int lsb = low.value_or(0);
        // Some files put the whole number into one of the columns.
        const int whole = msb > 127 && !low ? msb : lsb > 127 && msb == lsb / 128 ? lsb : msb * 128 + lsb;
        if (whole > 16383) {
            ignore("nrpn_msb");
            return std::nullopt;
        }
        if (!high || !low || lsb > 127)
            remark({},
                   Text::tr("The NRPN is not given as two halves of 0-127. It was read as %1.").arg(whole));
        return whole;
    }

    std::optional<Address> nrpn()
    {
        const auto whole = nrpnNumber();
        if (!whole)
            return std::nullopt;
        Address address{.message = Nrpn{*whole}, .values = values("nrpn", 127)};
        address.start = number("nrpn_default_value", {0, 16383});
        if (address.values && address.values->max > 127)
            address.bits = Bits::Fourteen;
        return address;
    }

    void readTrigger(DescribedParameter& parameter)
    {
        const auto usual = number("note_number_default_value", {0, 127});
        const auto lowest = number("note_number_min_value", {0, 127});
        const auto highest = number("note_number_max_value", {0, 127});
        constexpr int middleC = 60;
        auto key = usual ? usual : lowest ? lowest : highest;
        if (!usual && lowest && highest && Range{*lowest, *highest}.contains(middleC))
            key = middleC;
        if (!key)
            return;
        if (lowest && highest && lowest != highest) {
            remark(
                {},
                Text::tr("Of the notes %1 to %2, the switch plays %3.").arg(*lowest).arg(*highest).arg(*key));
        }
        parameter.addresses.push_back({.message = Note{*key}, .bits = Bits::Seven, .values = Range{0, 127}});
        parameter.button = Action::Momentary;
    }

    bool isCentred()
    {
        const QString word = titleKey(text("orientation"));
        if (word.startsWith("cent") || word == "bipolar")
            return true;
        if (!word.isEmpty() && !word.endsWith("based") && word != "unipolar")
            ignore("orientation");
        return false;
    }

    void readUsage(DescribedParameter& parameter)
    {
        const QString cell = text("usage");
        GuideUsage usage = parseGuideUsage(cell);
        narrowToHighByte(usage, parameter.addresses);
        const Range values = rangeOfUsage(usage, parameter.addresses);
        findCountingStretches(usage, values);
        if (parameter.addresses.size() > 1)
            parameter.choicesCountIn = values;
        // Many rows give 0-127 whatever they take. A range of its own is meant.
        const bool namesSome = values.max != 127 && values.max != 255 && values.max != 16383 &&
                               labelsOnlySomeValues(usage.choices, values);
        // So few names may describe a knob, and then become no labels.
        const bool describes = usage.choices.size() == 1 || (parameter.centred && usage.choices.size() <= 3);
        if (!usage.stretches.empty() || !usage.unread.isEmpty() || describes)
            m_notes << cell;
        if (!usage.unread.isEmpty()) {
            remark("usage", Text::tr("\"%1\" is not a value with a name. It was kept as a note.")
                                .arg(usage.unread.join("; ").left(60)));
        }
        parameter.choices = std::move(usage.choices);
        parameter.continuous = !usage.stretches.empty() || namesSome;
    }

    /// Choices 0 to 3 in an NRPN of 0 to 384 count in its high data byte.
    void narrowToHighByte(const GuideUsage& usage, std::vector<Address>& addresses)
    {
        Address& address = addresses.front();
        const int highest = highestNamed(usage);
        if (!std::holds_alternative<Nrpn>(address.message) || usage.choices.size() < 2 || highest < 1 ||
            highest > 127 || address.values != Range{0, highest * 128})
            return;
        address.values = Range{0, highest};
        address.bits = Bits::Seven;
        if (address.start > highest)
            *address.start /= 128;
        remark("usage",
               Text::tr("By the NRPN's range, these values are taken for its high data byte, CC 6."));
    }

    static int highestNamed(const GuideUsage& usage)
    {
        int highest = 0;
        for (const auto* list : {&usage.choices, &usage.stretches}) {
            for (const NamedValue& named : *list)
                highest = std::max(highest, named.values.max);
        }
        return highest;
    }

    /// `usage` counts in the CC's range, unless only the NRPN's holds it.
    static Range rangeOfUsage(const GuideUsage& usage, const std::vector<Address>& addresses)
    {
        const auto rangeOfAddress = [](const Address& address) {
            return address.values.value_or(Range{0, address.bits == Bits::Fourteen ? 16383 : 127});
        };
        const Range first = rangeOfAddress(addresses.front());
        const Range last = rangeOfAddress(addresses.back());
        return highestNamed(usage) > first.max && last.max > first.max ? last : first;
    }

    static QString nameAfter(const ParameterMessage& message)
    {
        const Parameter parameter{.message = message};
        const Type type = parameter.type();
        const QString word = type == Type::Nrpn ? "NRPN " : type == Type::Note ? "Note " : "CC ";
        return word + QString::number(numberOf(parameter).value_or(0));
    }

    const Sheet& m_sheet;
    const TableRow& m_row;
    Description& m_description;
    QStringList m_notes;
};

/// One remark for each column that holds something and is not read, at its first such row.
void remarkUnreadColumns(const Sheet& sheet, Description& description)
{
    constexpr qsizetype mostColumns = 1000;
    const QList<int> read = sheet.columns.values();
    QSet<int> settled(read.begin(), read.end());
    for (const TableRow& row : sheet.rows) {
        for (int index = 0; index < std::min(row.cells.size(), mostColumns); ++index) {
            if (row.cells[index].trimmed().isEmpty() || settled.contains(index))
                continue;
            settled.insert(index);
            description.remarks.push_back({sheet.inColumn(index, Text::tr("This column is not imported.")),
                                           description.file, row.line});
        }
    }
}

} // namespace

bool isMidiGuide(const QByteArray& content)
{
    const auto columns = columnsOf(content, guideTitles());
    return hasGuideMessageColumn(columns) || (columns.contains("manufacturer") &&
                                              (columns.contains("usage") || columns.contains("orientation")));
}

Result<Description> readMidiGuide(const QByteArray& content, const QString& file)
{
    const auto sheet = readSheet(content, file, guideTitles());
    if (!sheet)
        return fail(sheet.error());
    if (!hasGuideMessageColumn(sheet->columns)) {
        return fail(
            Text::tr("There is no header with midi.guide's columns, such as parameter_name and cc_msb."),
            file, sheet->header.line);
    }

    Description description{.file = file};
    std::map<std::pair<QString, QString>, std::size_t> synthIndexes;
    QString maker;
    QString model = QFileInfo(file).completeBaseName();
    for (const TableRow& cells : sheet->rows) {
        GuideRow row(*sheet, cells, description);
        auto parameter = row.parameter();
        // Empty cells continue the synth above.
        if (const QString given = row.text("manufacturer"); !given.isEmpty())
            maker = given;
        if (const QString given = row.text("device"); !given.isEmpty())
            model = given;
        if (!parameter)
            continue;
        const auto [synth, isNew] =
            synthIndexes.try_emplace({maker.toLower(), model.toLower()}, description.synths.size());
        if (isNew && countOf(description.synths) == maxDevices)
            return fail(Text::tr("The table has more than %1 devices.").arg(maxDevices), file, cells.line);
        if (isNew)
            description.synths.push_back({.maker = maker, .model = model});
        description.synths[synth->second].parameters.push_back(std::move(*parameter));
    }
    if (sheet->rows.empty())
        return fail(Text::tr("There is nothing to import: the table has no rows below its header."), file);
    // Each row that was left out has one remark that says so. Any other names an unreadable cell.
    if (description.synths.empty() && description.remarks.size() > sheet->rows.size()) {
        const Notice& first = description.remarks.front();
        return fail(Text::tr("Nothing in the file can be imported. %1").arg(first.cause), file, first.line);
    }
    if (description.synths.empty())
        return fail(Text::tr("There is nothing to import: no row names a CC, NRPN or note."), file);
    remarkUnreadColumns(*sheet, description);
    return description;
}

} // namespace midihorst
