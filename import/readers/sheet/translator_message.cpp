// The SheetTranslator's part that reads SysEx as manuals print it.

#include "base/text.h"
#include "import/readers/sheet/sheet_translator.h"
#include "model/rules.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

/// With vv and cs for the other words that manuals have for them.
std::optional<BytePattern> manualsPattern(QString text)
{
    static const QRegularExpression value(R"([<\[{]?\b(vv|xx|val(ue)?|data|wert)\b[>\]}]?|\?\?)",
                                          QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression checksum(R"([<\[{]?\b(cs|ck|chk|(check|chk)?sum|pr.fsumme)\b[>\]}]?)",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression bracketedId(R"([<\[{]dd[>\]}])",
                                                QRegularExpression::CaseInsensitiveOption);
    return parsePattern(text.replace(value, "vv").replace(checksum, "cs").replace(bracketedId, "dd"));
}

/// From 0.
std::vector<int> indexesOf(const BytePattern& pattern, Placeholder placeholder)
{
    std::vector<int> indexes;
    for (int index = 0; index < pattern.size(); ++index) {
        if (pattern.placeholderAt(index) == placeholder)
            indexes.push_back(index);
    }
    return indexes;
}

} // namespace

void SheetTranslator::translateMessage()
{
    auto& cells = m_row.cells;
    auto pattern = m_type == "sysex" ? manualsPattern(cells.value("message")) : std::nullopt;
    if (!pattern || pattern->size() <= 2)
        return;
    if (!cells.contains("value-at"))
        placeValue(*pattern);
    if (const auto marked = indexesOf(*pattern, Placeholder::Checksum);
        marked.size() == 1 && !cells.contains("checksum-at"))
        set("checksum-at", marked.front() + 1);
    if (pattern->has(Placeholder::DeviceId) && !m_sheet.has("device-id"))
        remarkOnce("message", Text::tr("dd is sent as the device ID, which is 0 until you set another."));
    m_sysExHasChannel = pattern->has(Placeholder::Channel);
    cells["message"] = toText(*pattern);
}

void SheetTranslator::placeValue(BytePattern& pattern)
{
    auto& cells = m_row.cells;
    int last = pattern.size() - 2;
    last -= last > 1 && pattern.placeholderAt(last) == Placeholder::Checksum ? 1 : 0;
    // Where nothing else marks the value, a dd in its usual place stands for "data".
    if (!pattern.has(Placeholder::Value) && pattern.placeholderAt(last) == Placeholder::DeviceId)
        pattern.set(last, 0, Placeholder::Value);
    const std::vector<int> marked = indexesOf(pattern, Placeholder::Value);
    if (!marked.empty())
        set("value-at", marked.front() + 1);
    if (cells.contains("convert"))
        return;
    if (marked.empty()) {
        set("value-at", last + 1);
        remarkOnce("message",
                   last == pattern.size() - 2
                       ? Text::tr("The value goes into the last byte before F7. Write vv for another byte.")
                       : Text::tr("The value goes into the last byte before cs. Write vv for another byte."));
    }
    for (const Convert convert : {Convert::TwoBytesHighFirst, Convert::FourNibblesHighFirst}) {
        if (countOf(marked) == widthOf(convert)) {
            set("convert", static_cast<int>(convert));
            remarkOnce("message", Text::tr("Two vv were taken for 7 bits each, and four for 4 bits each, the "
                                           "highest first. A column \"convert\" can say otherwise."));
        }
    }
}

} // namespace midihorst
