#include "import/readers/sheet/sheet_titles.h"

#include "base/text.h"
#include "import/readers/sheet/spreadsheet_rows.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

QRegularExpression titleWords(const QString& alternatives)
{
    return QRegularExpression("(?<!\\p{Latin})(?:" + alternatives + ")(?!\\p{Latin})");
}

/// Lower case, with "NrpnMsb" and "ccNumber" taken apart.
QString spacedTitle(const QString& title)
{
    static const QRegularExpression joint(
        R"((?<=\p{Ll})(?=\p{Lu})|_|(?i:(?<=rpn|cc))(?=(?i:[ml]sb|n[uor])))");
    return title.normalized(QString::NormalizationForm_C).replace(joint, " ").toLower().simplified();
}

std::vector<std::pair<QString, QString>> namedMeanings()
{
    return {{"name", Text::tr("Name")},
            {"cc", "CC"},
            {"cc-lsb", "CC LSB"},
            {"nrpn", "NRPN"},
            {"nrpn-msb", "NRPN MSB"},
            {"nrpn-lsb", "NRPN LSB"},
            {"rpn", "RPN"},
            {"rpn-msb", "RPN MSB"},
            {"rpn-lsb", "RPN LSB"},
            {"note", Text::tr("Note")},
            {"message", "SysEx"},
            {"type", Text::tr("Type")},
            {"number", Text::tr("Number")},
            {"values", Text::tr("Range or values")},
            {"min", Text::tr("Min")},
            {"max", Text::tr("Max")},
            {"start", Text::tr("Start value")},
            {"labels", Text::tr("Labels")},
            {"channel", Text::tr("Channel")},
            {"module", Text::tr("Module")},
            {"device", Text::tr("Device")},
            {"description", Text::tr("Description")},
            {"scale", Text::tr("Scale")},
            {"control", Text::tr("Control")}};
}

} // namespace

QString meaningOfTitle(const QString& title)
{
    static const QRegularExpression aside(R"([(\[].*)");
    static const auto high = titleWords("msb|high|hi|coarse|grob|cc ?#?99");
    static const auto low = titleWords("lsb|low|lo|fine|fein|cc ?#?98");
    static const QRegularExpression registered(R"(\b(n?rpn)s?\b)");
    // The first that fits wins: "CC value" is no CC, and "Controller name" is a name.
    static const std::vector<std::pair<QRegularExpression, QString>> rules{
        {titleWords("^((default|init(ial)?|start)( value)?|(standard|start|anfangs)wert|standard|vorgabe)$"),
         "start"},
        {titleWords("^(device|geräte)\\W?id$"), "device-id"},
        {titleWords("default|init(ial)?|standard(wert)?|vorgabe|startwert|reset|transmit\\w*|recogni\\w+|"
                    "[tr]x|page no|seite|binary|status|units?|einheit"),
         uselessColumn},
        {titleWords("min\\W+max|(from|von)\\W+(to|bis)"), "values"},
        {titleWords("min(imum|imal)?(wert)?|lowest|^(from|von|low)$|untergrenze|m[ií]nimo|"
                    "^(low(er)?|off) (value|limit)$"),
         "min"},
        {titleWords("max(imum|imal)?(wert)?|highest|^(to|bis|high)$|obergrenze|m[aá]ximo|massimo|"
                    "^(high|upper|on) (value|limit)$"),
         "max"},
        {titleWords("labels?|options?|optionen|choices|value names|auswahl|beschriftung(en)?|settings|usage"),
         "labels"},
        {titleWords("range|values?|val|data|\\w*bereich|werte?|daten|plage|valeurs?|rango|valor(e|es|i)?|"
                    "intervall?o|bereik|waarden?"),
         "values"},
        {titleWords("ch|chan|channel|\\w*kanal|canale?|kanaal"), "channel"},
        {titleWords("section|group|category|block|page|module?|\\w*gruppe|sektion|kategorie|abschnitt|"
                    "groupe|secci[oó]n|grupo|sezione|gruppo|groep"),
         "module"},
        {titleWords("description|desc|notes|remarks?|comments?|details|info|meaning|beschreibung|"
                    "(be|an)merkung(en)?|kommentare?|notiz(en)?|hinweise?|bedeutung|"
                    "remarques?|descripci[oó]n|descrizione|omschrijving"),
         "description"},
        {titleWords("(parameter)?name|bezeichnung|title|titel|nom|nombre|nome|naam"), "name"},
        {titleWords("type?|art"), "type"},
        {titleWords("sys ?ex|exclusive"), "message"},
        {titleWords("n?rpns?"), "nrpn"},
        {titleWords(
             "ccs?|control ?change|controller(nummer|nr)?|(control|ctrl|ctl)\\W*(no|nr|num|number|#)|ctrl|"
             "contrôleur|controlador"),
         "cc"},
        {titleWords("note|key|notennummer"), "note"},
        {titleWords("resolution|auflösung"), "bits"},
        {titleWords("msb"), "msb"},
        {titleWords("lsb"), "lsb"},
        {titleWords("no|nr|num|number|\\w*nummer|#|id|index|dec|decimal|dez|dezimal|hex|hexade[cz]imal"),
         "number"},
        {titleWords("param|parameters?|function|funktion|target|destination|ziel|regler|knob|"
                    "param[eè]tre|par[aáâ]metro|fonction|funci[oó]n|funzione|functie"),
         "name"},
        {titleWords("synth|synthesizer|instrument|model|modell"), "device"},
        {titleWords("bedienelement"), "control"},
        {titleWords("skalierung"), "scale"}};
    constexpr qsizetype longestTitle = 80;
    if (title.size() > longestTitle || title.isEmpty())
        return {};
    if (isVersion2Column(title))
        return title;
    const QString words = spacedTitle(title);
    const QString head = QString(words).remove(aside).trimmed();
    QString meaning = spreadsheetTitles().value(titleKey(head));
    for (const QString& part : {head, words}) {
        for (const auto& [pattern, found] : rules) {
            // "Number (NRPN)" says in its brackets what it is.
            if ((meaning.isEmpty() || (meaning == "number" && (found == "cc" || found == "nrpn"))) &&
                part.contains(pattern))
                meaning = found;
        }
    }
    if (meaning == "range")
        return "values";
    if (meaning == "cc")
        return words.contains(low) && !words.contains(high) ? "cc-lsb" : "cc";
    if (meaning != "nrpn" && meaning != "rpn")
        return meaning;
    // "CC / NRPN" holds both, and its cells must say which.
    if (static const auto both = titleWords("cc(?! ?#?\\d)"); words.contains(both))
        return "number";
    meaning = registered.match(words).captured(1) == "rpn" || meaning == "rpn" ? "rpn" : "nrpn";
    if (words.contains(high) == words.contains(low))
        return meaning;
    return meaning + (words.contains(high) ? "-msb" : "-lsb");
}

bool titleSaysHex(const QString& title)
{
    static const auto hex = titleWords("hex\\w*|h|0x");
    return spacedTitle(title).contains(hex) && !titleSaysDecimal(title);
}

bool titleSaysDecimal(const QString& title)
{
    static const auto decimal = titleWords("de[cz](imal)?");
    return spacedTitle(title).contains(decimal);
}

bool titleSaysLowHalfFirst(const QString& title)
{
    static const auto lowFirst = titleWords(R"(lsb\W+msb)");
    return spacedTitle(title).contains(lowFirst);
}

bool titleCountsChannelsFromZero(const QString& title)
{
    static const QRegularExpression fromZero(R"((?<!\d)0+ ?(\D{1,3}) ?(15|0?F)\b)");
    return title.contains(fromZero);
}

bool suitsMidiGuide(const QStringList& header)
{
    static const QRegularExpression telling(
        "^(manufacturer|orientation|(cc|nrpn|notenumber)(min|max|default)value)$");
    static const QRegularExpression taken("^(|device|section|(parameter|sound|trigger)?(name|description)|"
                                          "(cc|nrpn)(msb|lsb|min|max)|notenumber|notes|comments|usage)$");
    const auto fits = [](const QRegularExpression& keys) {
        return [&keys](const QString& title) { return titleKey(title).contains(keys); };
    };
    return std::ranges::any_of(header, fits(telling)) || std::ranges::all_of(header, fits(taken));
}

QStringList columnMeanings()
{
    QStringList meanings;
    for (const auto& [meaning, name] : namedMeanings())
        meanings << meaning;
    meanings << spreadsheetColumns(FormatVersion::Two);
    meanings.removeDuplicates();
    return meanings;
}

QString nameOfMeaning(const QString& meaning)
{
    for (const auto& [known, name] : namedMeanings()) {
        if (known == meaning)
            return name;
    }
    return meaning;
}

} // namespace midihorst
