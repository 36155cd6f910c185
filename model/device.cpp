#include "model/device.h"

#include "base/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace midihorst {
namespace {

/// Whether the letters of `name` are, in their order, the first of a word of `words` and some of its others.
/// Only a capital, a digit or the first letter of a word may go on to a later word.
bool abbreviates(QStringView name, const QStringList& words, qsizetype word = -1, qsizetype from = 0)
{
    bool begins = word < 0;
    for (; !name.isEmpty() && !name.front().isLetterOrNumber(); name = name.sliced(1))
        begins = true;
    if (name.isEmpty())
        return true;
    const QChar letter = name.front();
    const qsizetype within = begins ? -1 : words[word].indexOf(letter, from, Qt::CaseInsensitive);
    if (within >= 0 && abbreviates(name.sliced(1), words, word, within + 1))
        return true;
    for (qsizetype next = word + 1; (begins || !letter.isLower()) && next < words.size(); ++next) {
        if (words[next].startsWith(letter, Qt::CaseInsensitive) &&
            abbreviates(name.sliced(1), words, next, 1))
            return true;
    }
    return false;
}

/// Lower for a part that sounds earlier.
int envelopeOrderOf(EnvelopePart part)
{
    const auto from = [&](EnvelopePart first) { return static_cast<int>(part) - static_cast<int>(first); };
    constexpr int stages = 10;
    if (part >= EnvelopePart::Level0)
        return stages + 2 * from(EnvelopePart::Level0);
    if (part >= EnvelopePart::Time1)
        return stages + 2 * from(part >= EnvelopePart::Rate1 ? EnvelopePart::Rate1 : EnvelopePart::Time1) + 1;
    return part == EnvelopePart::Release ? 3 * stages : from(EnvelopePart::None);
}

} // namespace

int Dump::valueCount() const
{
    if (codec == Codec::SevenInEight)
        return length / 8 * 7 + std::max(length % 8 - 1, 0);
    return codec == Codec::Plain ? length : length / 2;
}

const Dump* MenuEntry::lastRequest() const
{
    const auto found = std::find_if(dumps.rbegin(), dumps.rend(), std::mem_fn(&Dump::isRequest));
    return found == dumps.rend() ? nullptr : &*found;
}

bool Module::isUnused() const
{
    return entry == MenuEntry{} && std::ranges::all_of(parameters, &Parameter::isUnused);
}

bool Bank::isUnused() const
{
    return name.isEmpty() && preserved.isEmpty() && std::ranges::all_of(modules, &Module::isUnused);
}

QString describe(const Device& device, Place place)
{
    QStringList levels;
    if (place.bank >= 0)
        levels << Text::tr("Bank %1").arg(place.bank + 1);
    if (place.module >= 0) {
        const QString name = device.module(place).entry.name().simplified();
        levels << (name.isEmpty() ? Text::tr("Module %1").arg(place.module + 1) : name);
    }
    if (place.parameter >= 0) {
        const QString name = device.parameter(place).name.simplified();
        levels << (name.isEmpty() ? Text::tr("Parameter %1").arg(place.parameter + 1) : name);
    }
    return levels.join(" > ");
}

QString bankTitle(const Device& device, int bank)
{
    const QString name = device.banks.at(bank).name.simplified();
    return name.isEmpty() ? Text::tr("Bank %1").arg(bank + 1) : name;
}

QString fullName(const Parameter& parameter)
{
    constexpr int longestName = 48;
    constexpr int mostWords = 7;
    QString name = parameter.name.simplified();
    if (name.isEmpty() || name.size() > nameLength || !parameter.shortName.isEmpty())
        return name;
    QString longName = parameter.description.left(parameter.description.indexOf(u" – ")).trimmed();
    if (longName.size() <= name.size() || longName.size() > longestName || longName.endsWith('.') ||
        longName.contains('\n'))
        return name;
    static const QRegularExpression betweenWords(R"([^\p{L}\p{N}]+|(?<=\p{L})(?=\p{N}))");
    const QStringList words = longName.split(betweenWords, Qt::SkipEmptyParts);
    const bool isWhole =
        std::ranges::all_of(name.split(betweenWords, Qt::SkipEmptyParts),
                            [&](const QString& word) { return words.contains(word, Qt::CaseInsensitive); });
    if (isWhole || words.size() > mostWords || !abbreviates(name, words))
        return name;
    return longName;
}

std::vector<EnvelopeMember> envelopePartsOf(const Module& module)
{
    std::vector<EnvelopeMember> members;
    for (int index = 0; index < parametersPerModule; ++index) {
        const Parameter& parameter = module.parameters.at(index);
        if (parameter.envelope != EnvelopePart::None && parameter.turns() && !isTrigger(parameter) &&
            std::ranges::find(members, parameter.envelope, &EnvelopeMember::part) == members.end())
            members.push_back({parameter.envelope, index});
    }
    std::ranges::stable_sort(members, {}, [](EnvelopeMember member) { return envelopeOrderOf(member.part); });
    return members;
}

int activeParameters(const Module& module)
{
    return parametersPerModule -
           static_cast<int>(std::ranges::count_if(module.parameters, &Parameter::isOff));
}

int activeParameters(const Device& device)
{
    int count = 0;
    for (int index = 0; index < modulesPerDevice; ++index)
        count += activeParameters(device.module(Place::ofModule(index)));
    return count;
}

} // namespace midihorst
