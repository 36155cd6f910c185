#include "import/naming/name_fitting.h"
#include "import/naming/short_names.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

FittedName titleLine(const NameWords& words, int width)
{
    const QString text = spelledOut(words);
    return text.size() <= width ? FittedName{text} : fitWords(words, width);
}

/// In brackets, because the second part of "Filter" is not "Filter 2".
QString partSuffix(int part)
{
    return part > 0 ? '(' + QString::number(part).right(4) + ')' : QString();
}

int roomBeside(const QString& suffix)
{
    return nameLength - int(suffix.size());
}

QString lineWith(const QString& text, const QString& suffix)
{
    return (text + (text.size() < roomBeside(suffix) ? " " : "") + suffix).trimmed();
}

int lineBreakLoss(const NameWord& next)
{
    if (next.before.contains(':') || next.before.contains(',') || next.before.contains('('))
        return 0;
    if (next.before.isEmpty())
        return 30;
    return next.isLetters() && next.text.size() > 1 ? 4 : 16;
}

/// Breaks the text between two words if that makes it fit, rather at punctuation than at a space.
bool breakUnchanged(MenuEntry& entry, const QString& plain, const QString& suffix)
{
    for (const QStringView gap : {u": ", u" - ", u", ", u" / ", u" ", u"/"}) {
        for (qsizetype at = plain.lastIndexOf(gap, nameLength); at > 0; at = plain.lastIndexOf(gap, at - 1)) {
            const QString rest = plain.mid(at + gap.size());
            const bool tearsOffNumber =
                gap == u" " && rest.front().isDigit() && rest.section(' ', 0, 0).size() <= 2;
            if (rest.size() <= roomBeside(suffix) && !tearsOffNumber) {
                entry.name1 = plain.left(at).trimmed();
                entry.name2 = lineWith(rest, suffix);
                return true;
            }
        }
    }
    return false;
}

void spreadOverLines(MenuEntry& entry, const QString& plain, const QString& suffix)
{
    entry.name1 = plain.left(nameLength).trimmed();
    entry.name2 = suffix;
    NameWords words = splitName(plain);
    if (plain.size() <= nameLength || words.empty() || breakUnchanged(entry, plain, suffix))
        return;
    // An aside is often all that tells two sections apart.
    for (NameWord& word : words)
        word.emphasis = word.aside ? 1 : 0;
    const FittedName single = titleLine(words, nameLength);
    entry.name1 = single.text;
    int leastLoss = single.loss + 8;
    for (auto split = words.begin() + 1; split < words.end(); ++split) {
        const FittedName first = titleLine({words.begin(), split}, nameLength);
        const FittedName second = titleLine({split, words.end()}, roomBeside(suffix));
        if (const int loss = first.loss + second.loss + lineBreakLoss(*split); loss < leastLoss) {
            leastLoss = loss;
            entry.name1 = first.text;
            entry.name2 = lineWith(second.text, suffix);
        }
    }
}

QString shortMaker(const QString& maker)
{
    if (maker.size() <= nameLength)
        return maker;
    if (QString nickname = makerNickname(maker); !nickname.isEmpty())
        return nickname;
    NameWords words = splitName(maker);
    while (words.size() > 1 && isCompanyWord(words.back().text.toLower()))
        words.pop_back();
    return words.empty() ? maker.left(nameLength) : titleLine(words, nameLength).text;
}

/// Without an aside, and only the type code if there is one: "Sound Module XY-50" is "XY-50".
QString essenceOfModel(QString model)
{
    static const QRegularExpression typeCode(R"((?<!\S)[A-Z]{2,3}-\d+[A-Z]?(?!\S)(?! (?i:mk|v\d)))");
    if (const qsizetype aside = model.indexOf(" ("); aside > 0 && model.endsWith(')'))
        model.truncate(aside);
    const QRegularExpressionMatch code = typeCode.match(model);
    return code.hasMatch() && model.size() > nameLength + 2 ? code.captured() : model;
}

/// Any word of a model may be the one that tells it from its relatives.
FittedName modelLine(const QString& model, int room)
{
    NameWords words = splitName(model);
    if (model.size() <= room || words.empty())
        return {model.left(room).trimmed()};
    for (NameWord& word : words)
        word.emphasis = 1;
    return fitWords(words, room);
}

} // namespace

void nameModule(MenuEntry& entry, const QString& section, int part)
{
    const QString plain = inPanelCase(plainName(section));
    spreadOverLines(entry, plain.isEmpty() ? "Module" : plain, partSuffix(part));
}

void nameDevice(MenuEntry& entry, const QString& maker, const QString& model, int part)
{
    const QString suffix = partSuffix(part);
    QString plainMaker = plainName(maker);
    QString plainModel = plainName(model);
    if (plainMaker.isEmpty() && plainModel.size() > nameLength && plainModel.contains(' ')) {
        if (breakUnchanged(entry, plainModel, suffix))
            return;
        plainMaker = plainModel.section(' ', 0, 0);
    }
    if (plainModel.startsWith(plainMaker + ' ', Qt::CaseInsensitive))
        plainModel.remove(0, plainMaker.size() + 1);
    if (plainMaker.isEmpty() || plainModel.isEmpty()) {
        const QString known = plainMaker + plainModel;
        spreadOverLines(entry, known.isEmpty() ? "Device" : known, suffix);
        return;
    }

    const int room = roomBeside(suffix);
    const QString makerLine = shortMaker(plainMaker);
    FittedName line{plainModel};
    if (plainModel.size() > room) {
        // "KORG volca", "beats"
        if (breakUnchanged(entry, plainMaker + ' ' + plainModel, suffix) &&
            entry.name1.size() > plainMaker.size())
            return;
        plainModel = essenceOfModel(plainModel);
        line = modelLine(plainModel, room);
    }
    // The model is worth more than its maker, once it would be hard to recognise.
    constexpr int tolerableLoss = 56;
    if (line.loss > tolerableLoss || (line.loss > 0 && plainModel.split(' ').contains(makerLine))) {
        spreadOverLines(entry, plainModel, suffix);
        if (!entry.name2.isEmpty())
            return;
    }
    entry.name1 = makerLine;
    entry.name2 = lineWith(line.text, suffix);
}

} // namespace midihorst
