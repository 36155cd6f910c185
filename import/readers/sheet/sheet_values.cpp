#include "import/readers/sheet/sheet_values.h"

#include "import/readers/sheet/sheet.h"
#include "import/readers/sheet/spreadsheet_text.h"
#include "model/names.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

/// Longer cells are prose. The limit also bounds the patterns' work.
constexpr qsizetype longestNumberCell = 60;
constexpr qsizetype longestChoiceCell = 200;
constexpr int largestSheetValue = 1'000'000;

QRegularExpression valuePattern(QString pattern)
{
    pattern.replace("NUM", R"((?:[-+] ?)?(?:0x[\da-f]+|\$[\da-f]+|[\da-f]{1,4}h\b|\d[\da-f]*|[a-f]\d))");
    pattern.replace("DASH", R"((?: ?(?:\.{2,3}|-|~|to|bis) ?| (?:à|a|tot|t/m|thru|through) ))");
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

QString withPlainSigns(const QString& cell)
{
    QString text = cell.normalized(QString::NormalizationForm_KC).simplified();
    for (QChar& character : text) {
        if (character.category() == QChar::Punctuation_Dash || character == u'−')
            character = '-';
    }
    return text.startsWith('\'') ? text.mid(1) : text;
}

std::optional<int> digitsIn(QString text, Radix radix)
{
    static const auto bareHex = valuePattern(R"(^[\da-f]+$)");
    text = plainNumber(text.trimmed());
    if (text.startsWith("- ") || text.startsWith("+ "))
        text.remove(1, 1);
    const auto value = parseInteger(radix == Radix::Hex && text.contains(bareHex) ? "0x" + text : text);
    return value && *value > -largestSheetValue && *value < largestSheetValue ? value : std::nullopt;
}

std::optional<Range> stretchIn(const QString& text, Radix radix)
{
    const auto one = digitsIn(text, radix);
    return one ? Range{*one, *one} : sheetRange(text, radix);
}

/// At the strongest separator that the text has.
QStringList itemsIn(const QString& text)
{
    static const auto beforeNumber = valuePattern(R"((?<=[^-\d\s~.]) (?=\d+(?: ?- ?\d+)? ?(?:=|: )))");
    static const auto slash = valuePattern(R"((?<!\d)/|/(?!\d)|/(?=\d+ ?[=:]))");
    QStringList items;
    for (const char separator : {'|', ';', '\n', ','}) {
        if (items.size() < 2)
            items = text.split(separator, Qt::SkipEmptyParts);
    }
    if (items.size() < 2)
        items = text.split(slash, Qt::SkipEmptyParts);
    if (items.size() < 2)
        items = text.split(beforeNumber, Qt::SkipEmptyParts);
    for (QString& item : items) {
        item = item.trimmed();
        if (item.endsWith(','))
            item.chop(1);
    }
    return items;
}

std::optional<NamedValue> choiceIn(const QString& item, Radix radix, const QRegularExpression& form)
{
    if (item.size() > longestChoiceCell)
        return std::nullopt;
    const auto match = form.match(withPlainSigns(item));
    const auto values = match.hasMatch() ? stretchIn(match.captured("values"), radix) : std::nullopt;
    if (!values || values->min > values->max)
        return std::nullopt;
    return NamedValue{*values, match.captured("name").trimmed()};
}

/// Empty unless every item has a number.
std::vector<NamedValue> choicesIn(const QStringList& items, Radix radix)
{
    static const std::array forms{
        valuePattern(R"(^(?<values>NUM(?:DASHNUM)?) ?(?:=|->|→|: |:(?=\D)|- ?(?=\pL))(?<name>.+)$)"),
        valuePattern(R"(^(?<values>NUM(?:DASHNUM)?) ?\((?<name>.*\pL.*)\)$)"),
        valuePattern(R"(^(?<name>.+?) ?[(\[](?<values>NUM(?:DASHNUM)?)[)\]]$)"),
        valuePattern(R"(^(?<name>.+?) ?(?:=|: |(?<=\pL):) ?(?<values>NUM(?:DASHNUM)?)$)"),
        valuePattern(R"(^(?<values>NUM(?:DASHNUM)?) (?<name>.+)$)")};
    for (const QRegularExpression& form : forms) {
        std::vector<NamedValue> choices;
        for (const QString& item : items) {
            const auto choice = choiceIn(item, radix, form);
            if (!choice)
                break;
            choices.push_back(*choice);
        }
        if (choices.empty() || countOf(choices) < items.size())
            continue;
        if (&form != &forms.back())
            return choices;
        // "1 Pole, 2 Poles" and "0 dB, 6 dB" are labels that happen to begin with a number.
        if (choices.size() > 1 && choices[0].values.min <= 1 && choices[1].name != choices[0].name &&
            (choices[0].values.min != 1 || choices[1].values.min != choices[1].values.max ||
             !choices[1].name.startsWith(choices[0].name)))
            return choices;
    }
    return {};
}

/// "0,64,127=Square,Tri,Saw", or "0, 64, 127" alone, which is no list of labels as it spans a data byte.
std::vector<NamedValue> listedChoicesIn(const QString& text, Radix radix)
{
    if (text.size() > longestChoiceCell)
        return {};
    const bool isNamed = text.contains('=');
    const QStringList numbers = itemsIn(text.section('=', 0, 0));
    const QStringList names = isNamed ? itemsIn(text.section('=', 1)) : numbers;
    if (numbers.size() < 2 || numbers.size() != names.size())
        return {};
    std::vector<NamedValue> choices;
    for (qsizetype index = 0; index < numbers.size(); ++index) {
        const auto stretch = stretchIn(numbers[index], radix);
        if (!stretch || stretch->min > stretch->max)
            return {};
        choices.push_back({*stretch, names[index]});
    }
    if (!isNamed && (choices.front().values != Range{0, 0} || choices.back().values != Range{127, 127}))
        return {};
    return choices;
}

void readList(SheetValues& values, const QString& text, Radix radix)
{
    const QStringList items = itemsIn(text);
    values.choices = choicesIn(items, radix);
    if (values.choices.empty() && !text.contains('|'))
        values.choices = listedChoicesIn(text, radix);
    if (!values.choices.empty())
        return;
    // "Off, 1-127" does not say which value each item has.
    const auto hasValues = [&](const QString& item) {
        return item.contains('=') || sheetRange(item, radix).has_value();
    };
    if (text.contains('|'))
        values.labels = labelsFromCell(text);
    else if (items.size() < 2 || std::ranges::any_of(items, hasValues))
        values.unread = text;
    else
        values.labels = text.contains(';') ? labelsFromCell(text) : items;
}

} // namespace

bool meansNothing(const QString& cell)
{
    static const auto nothing = valuePattern(R"(^(?::?[-_=]+:?|n/?a|n\.a\.|k\.a\.|/)$)");
    return cell.size() < longestChoiceCell && !cell.isEmpty() && !cell.front().isDigit() &&
           withPlainSigns(cell).contains(nothing);
}

std::optional<int> sheetInteger(const QString& cell, Radix radix)
{
    static const auto decoration = valuePattern(R"(^# ?|(?: ?\*+\d?|\.)$)");
    static const auto twice = valuePattern(R"(^(NUM) ?(?:\((NUM|[\da-f]+)\)|[/=] ?(0x[\da-f]+|[\da-f]+h))$)");
    if (cell.isEmpty() || cell.size() > longestNumberCell)
        return std::nullopt;
    // A raised footnote mark would otherwise become a digit.
    QString text = cell;
    text.removeIf([](QChar character) { return character.category() == QChar::Number_Other; });
    text = withPlainSigns(text);
    if (const auto plain = digitsIn(text, radix))
        return plain;
    text.remove(decoration);
    const auto match = twice.match(text);
    if (!match.hasMatch())
        return digitsIn(text, radix);
    // Decimal and hex side by side must agree.
    const QString other = match.captured(2) + match.captured(3);
    for (const auto& [left, right] : {std::pair(Radix::Decimal, Radix::Hex), {Radix::Hex, Radix::Decimal}}) {
        if (const auto value = digitsIn(match.captured(1), left); value && value == digitsIn(other, right))
            return value;
    }
    return std::nullopt;
}

std::optional<SheetNumber> sheetNumber(const QString& cell, Radix radix)
{
    static const auto prefix = valuePattern(
        R"(^(?:midi )?(cc|nrpn|rpn|note|control change|controller|ctrl)(?=[^a-z]) ?(?:no\.?|nr\.?)?[ #:.]*)");
    static const auto halves = valuePattern(
        R"(^(?:msb[ :=]*)?([$\da-fxh]+)(?: ?\(msb\))?(?: ?[:/,;+&] ?| )(?:lsb[ :=]*|cc ?)?([$\da-fxh]+)(?: ?\(lsb\)|:00)?$)");
    if (cell.size() > longestNumberCell)
        return std::nullopt;
    SheetNumber number;
    QString text = cell.simplified();
    if (const auto match = prefix.match(text); match.hasMatch()) {
        const QString word = match.captured(1).toLower();
        number.type = word.startsWith('c') ? QString("cc") : word;
        text = text.mid(match.capturedLength());
    }
    if (const auto whole = sheetInteger(text, radix)) {
        number.first = *whole;
        return number;
    }
    const auto match = halves.match(text);
    const auto high = digitsIn(match.captured(1), radix);
    number.second = digitsIn(match.captured(2), radix);
    // 1,000 is one number.
    if (!high || !number.second || text.endsWith(",000"))
        return std::nullopt;
    number.first = *high;
    return number;
}

std::optional<Range> sheetRange(const QString& cell, Radix radix)
{
    static const auto both = valuePattern(R"(^(?:±|\+/?-) ?(\d+)$)");
    static const auto ends = valuePattern(
        R"(^[(\[]?(?:from |von )?(NUM)(?:DASH0(?=DASH))?(?:DASH|/(?=\+))(NUM(?:[.,' ]\d{3})?)[)\]]?$)");
    if (cell.size() > longestNumberCell)
        return std::nullopt;
    const QString text = withPlainSigns(cell);
    if (const auto reach = digitsIn(both.match(text).captured(1), radix))
        return Range{-*reach, *reach};
    const auto match = ends.match(text);
    const auto min = digitsIn(match.captured(1), radix);
    const auto max = digitsIn(match.captured(2), radix);
    return min && max ? std::optional(Range{*min, *max}) : std::nullopt;
}

SheetValues sheetValues(const QString& cell, Radix radix)
{
    static const QRegularExpression withAside(R"(^([^(:=]{3,30})(?:\((.*)\)|[:=](.*))$)",
                                              QRegularExpression::DotMatchesEverythingOption);
    SheetValues values;
    values.range = sheetRange(cell, radix);
    if (values.range)
        return values;
    values.choices = choicesIn(itemsIn(cell), radix);
    if (values.choices.size() > 1)
        return values;
    const auto match = withAside.match(cell);
    values.range = sheetRange(match.captured(1), radix);
    const QString rest = values.range ? (match.captured(2) + match.captured(3)).trimmed() : cell;
    values.choices.clear();
    if (values.range)
        values.shown = sheetRange(rest);
    if (!values.shown)
        readList(values, rest, radix);
    return values;
}

QString sheetType(const QString& cell)
{
    static const QHash<QString, QString> spellings{{"controlchange", "cc"},
                                                   {"controller", "cc"},
                                                   {"midicc", "cc"},
                                                   {"cc7", "cc"},
                                                   {"pc", "program"},
                                                   {"programchange", "program"},
                                                   {"programm", "program"},
                                                   {"noteon", "note"},
                                                   {"pb", "pitchbend"},
                                                   {"bend", "pitchbend"},
                                                   {"systemexclusive", "sysex"},
                                                   {"aus", "off"}};
    // In the order of Type.
    static const QStringList words{"off",  "cc",         "nrpn",      "rpn",   "program",
                                   "note", "aftertouch", "pitchbend", "sysex", "editbuffer"};
    static const QRegularExpression width("^(7|14)bits?|((7|14)bits?|pair|(?<=^cc)14)$");
    QString key = titleKey(cell.left(longestNumberCell)).remove(width);
    if (words.contains(key))
        return key;
    for (int type = 0; type < countOf(words); ++type) {
        if (key == titleKey(nameOf(static_cast<Type>(type))))
            return words[type];
    }
    return spellings.value(key);
}

QString sheetControl(const QString& cell)
{
    static const auto turns =
        valuePattern("^(encoder|knob|pot|poti|fader|slider|continuous|(dreh)?regler|drehgeber)$");
    static const auto presses = valuePattern("^(switch|button|schalter|taster|taste)$");
    if (cell.contains(turns))
        return "encoder";
    return cell.contains(presses) ? "switch" : "";
}

} // namespace midihorst
