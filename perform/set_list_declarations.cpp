#include "perform/set_list_declarations.h"

#include "base/text.h"

namespace midihorst {
namespace {

bool isPlainDigit(QChar character)
{
    return character >= u'0' && character <= u'9';
}

/// Decimal digits only: to Shogun, "$10" and "+1" are names.
std::optional<int> numberUpTo(int highest, QStringView word)
{
    bool fits = false;
    const int number = word.toInt(&fits);
    if (!fits || number > highest || !std::ranges::all_of(word, isPlainDigit))
        return std::nullopt;
    return number;
}

bool hasChannelMark(const QString& word)
{
    return word.startsWith('c', Qt::CaseInsensitive);
}

Result<int> markedChannel(const QString& word)
{
    if (const auto number = hasChannelMark(word) ? numberUpTo(15, word.mid(1)) : std::nullopt)
        return *number + 1;
    return fail(Text::tr("\"%1\" is not a channel. Write c0 to c15: set lists count channels from 0.")
                    .arg(excerptOf(word)));
}

} // namespace

QString excerptOf(const QString& text)
{
    constexpr int longest = 40;
    if (text.size() <= longest)
        return text;
    return text.left(text[longest].isLowSurrogate() ? longest - 1 : longest) + u'…';
}

Result<void> SetListDeclarations::declareBank(const QStringList& words)
{
    if (words.size() != 2 || !isPlainDigit(words[1].front())) {
        return fail(
            Text::tr("Write #bank, a name without spaces and a number, as in: #bank user 2. With an LSB: "
                     "#bank user 2:1"));
    }
    return bankOf(words[1]).and_then([&](Bank bank) { return declare(words[0], bank); });
}

Result<void> SetListDeclarations::declareVoice(const QStringList& words)
{
    if (words.size() < 3 || words.size() > 4 || find<Patch>(words[1]) != nullptr) {
        return fail(Text::tr("Write #voice, a name without spaces, a bank, a program and perhaps a channel, "
                             "as in: #voice organ 0 19 c1"));
    }
    return patchOf(words.mid(1)).and_then([&](Patch patch) {
        patch.voice.name = words[0];
        return declare(words[0], std::move(patch));
    });
}

Result<void> SetListDeclarations::declareDefaultChannel(const QStringList& words)
{
    const QString word = words.value(0);
    const auto channel = markedChannel(hasChannelMark(word) ? word : 'c' + word);
    if (words.size() != 1 || !channel)
        return fail(Text::tr("Write #defaultchannel and a number from 0 to 15."));
    m_defaultChannel = *channel;
    return {};
}

Result<SetListDeclarations::Change> SetListDeclarations::change(const QStringList& words) const
{
    return patchOf(words).map([&](const Patch& patch) {
        return Change{patch.channel.value_or(m_defaultChannel), patch.voice};
    });
}

Result<void> SetListDeclarations::declare(const QString& name, Meaning meaning)
{
    if (isPlainDigit(name.front()))
        return fail(
            Text::tr("The name \"%1\" begins with a digit. Put a letter first.").arg(excerptOf(name)));
    if (knows(name) && m_names.at(name).index() != meaning.index()) {
        return fail(
            Text::tr("\"%1\" would name both a bank and a voice. Rename one of them.").arg(excerptOf(name)));
    }
    m_names.insert_or_assign(name, std::move(meaning));
    return {};
}

Result<SetListDeclarations::Bank> SetListDeclarations::bankOf(const QString& word) const
{
    if (const auto* bank = find<Bank>(word))
        return *bank;
    if (!isPlainDigit(word.front())) {
        return fail(Text::tr("\"%1\" is not a known name. Check its spelling and case, or declare it above "
                             "with #voice or #bank.")
                        .arg(excerptOf(word)));
    }
    const qsizetype colon = word.indexOf(':');
    const auto msb = numberUpTo(127, word.left(colon));
    const auto lsb = colon < 0 ? std::nullopt : numberUpTo(127, word.mid(colon + 1));
    if (!msb || (colon >= 0 && !lsb)) {
        return fail(Text::tr("\"%1\" is not a bank. Write a number from 0 to 127, or two as MSB:LSB.")
                        .arg(excerptOf(word)));
    }
    return Bank{*msb, lsb};
}

Result<SetListDeclarations::Patch> SetListDeclarations::patchOf(const QStringList& words) const
{
    const auto* named = find<Patch>(words[0]);
    auto patch = named != nullptr ? *named : numberedPatch(words[0], words.value(1));
    const int channelAt = named != nullptr ? 1 : 2;
    if (!patch || words.size() == channelAt)
        return patch;
    const auto channel = markedChannel(words[channelAt]);
    if (words.size() > channelAt + 1 || (!channel && knows(words[channelAt]))) {
        return fail(
            Text::tr("\"%1\" has too many words. Put a comma between voices, and // before a comment.")
                .arg(excerptOf(words.join(' '))));
    }
    return channel.map([&](int number) { return Patch{patch->voice, number}; });
}

Result<SetListDeclarations::Patch> SetListDeclarations::numberedPatch(const QString& bank,
                                                                      const QString& program) const
{
    return bankOf(bank).and_then([&](Bank numbers) -> Result<Patch> {
        if (program.isEmpty())
            return fail(
                Text::tr("The bank \"%1\" needs a program after it, from 0 to 127.").arg(excerptOf(bank)));
        const auto number = numberUpTo(127, program);
        if (!number)
            return fail(
                Text::tr("\"%1\" is not a program. Write a number from 0 to 127.").arg(excerptOf(program)));
        const QString name = knows(bank) ? bank + ' ' + QString::number(*number) : QString();
        return Patch{{name, numbers.msb, numbers.lsb, *number}, std::nullopt};
    });
}

} // namespace midihorst
