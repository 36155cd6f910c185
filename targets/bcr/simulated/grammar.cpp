#include "targets/bcr/simulated/grammar.h"

#include <algorithm>
#include <array>

namespace midihorst::bcr::simulated {
namespace {

struct Form {
    std::string_view sections;
    const char* keyword;
    /// Null for any arguments.
    const char* pattern;
    /// The first argument of an .easypar.
    const char* type = nullptr;
};

// clang-format off
constexpr std::array forms{
    Form{"g", ".midimode", "U-1|U-2|U-3|U-4|S-1|S-2|S-3|S-4"},
    Form{"g", ".startup", "1..32|last"},
    Form{"g", ".footsw", "norm|inv|auto"},
    Form{"g", ".rxch", "1..16|off"},
    Form{"g", ".deviceid", "1..16"},
    Form{"g", ".txinterval", "2..2|5..5|10..10|20..20|50..50|100..100"},
    Form{"g", ".deadtime", "0..1000"},
    Form{"p", ".name", "*"},
    Form{"p", ".snapshot", "on|off"},
    Form{"p", ".request", "on|off"},
    Form{"p", ".egroups", "1..4"},
    Form{"p", ".fkeys", "on|off"},
    Form{"p", ".lock", "on|off"},
    Form{"p", ".init", ""},
    Form{"pefb", ".tx", nullptr},
    Form{"efb", ".showvalue", "on|off"},
    Form{"efb", ".default", "0..16383|off"},
    Form{"efb", ".minmax", "0..16383 0..16383"},
    Form{"eb", ".local", "on|off"},
    Form{"e", ".mode", "off|1dot|1dot/off|12dot|12dot/off|bar|bar/off|spread|pan|qual|cut|damp"},
    Form{"e", ".resolution", "1..65535 ?1..65535 ?1..65535 ?1..65535"},
    Form{"b", ".mode", "down|updown|toggle|incval ?-127..-1|1..127"},
    Form{"f", ".motor", "on|off"},
    Form{"f", ".override", "move|pickup"},
    Form{"f", ".keyoverride", "1..64|off"},
    Form{"", ".rangeon", nullptr},
    Form{"", ".xref", nullptr},
    Form{"ef", ".easypar", "* 1..16 0..127 0..16383 0..16383 absolute|relative-1|relative-2|relative-3|inc/dec|"
                           "absolute/14|relative-1/14|relative-2/14|relative-3/14", "CC"},
    Form{"ef", ".easypar", "* 1..16 0..16383 0..16383 0..16383 absolute|relative-1|relative-2|relative-3|inc/dec|"
                           "absolute/14|relative-1/14|relative-2/14|relative-3/14", "NRPN"},
    Form{"ef", ".easypar", "* 1..16 0..127|off 0..127|off", "PC"},
    Form{"ef", ".easypar", "* 1..16 0..127|all 0..127 0..127", "AT"},
    Form{"ef", ".easypar", "* 1..16 0..127", "PB"},
    Form{"ef", ".easypar", "* 1..16 * 0..127 0..127", "GS/XG"},
    Form{"b", ".easypar", "* 1..16 0..127 0..16383 0..16383|off toggleoff|toggleon|increment ?-127..-1|1..127", "CC"},
    Form{"b", ".easypar", "* 1..16 0..16383 0..16383 0..16383|off toggleoff|toggleon|increment ?-127..-1|1..127", "NRPN"},
    Form{"b", ".easypar", "* 1..16 0..127|all 0..127 0..127|off toggleoff|toggleon|increment ?-127..-1|1..127", "AT"},
    Form{"b", ".easypar", "* 1..16 0..127 0..127 toggleoff|toggleon", "NOTE"},
    Form{"b", ".easypar", "* 1..16 0..127|off 0..127|off 0..127|off", "PC"},
    Form{"b", ".easypar", "* 1..16 * 0..127 0..127|off toggleoff|toggleon", "GS/XG"},
    Form{"b", ".easypar", "* 0..126|all * * noloc|24f|25f|30df|30f", "MMC"},
};

constexpr std::array keywordItems{
    Item{"val", Item::Op::Bits, 0, 7},       Item{"val0.6", Item::Op::Bits, 0, 7},
    Item{"val7.13", Item::Op::Bits, 7, 7},   Item{"val0.3", Item::Op::Bits, 0, 4},
    Item{"val4.7", Item::Op::Bits, 4, 4},    Item{"val8.11", Item::Op::Bits, 8, 4},
    Item{"val12.13", Item::Op::Bits, 12, 2}, Item{"val1.7", Item::Op::Bits, 1, 7},
    Item{"val0", Item::Op::Bits, 0, 1},      Item{"cks-1", Item::Op::NegatedSum},
    Item{"cks-2", Item::Op::Sum},            Item{"cks-3", Item::Op::Xor},
    Item{"rel2s", Item::Op::Twos},           Item{"reloffs", Item::Op::Offset},
    Item{"relsign", Item::Op::SignBit},      Item{"ifp", Item::Op::IfUp},
    Item{"ifn", Item::Op::IfDown},           Item{"ntimes", Item::Op::Repeat},
};
// clang-format on

Error checkArgument(const bcl::Argument& argument, QStringView choices)
{
    Error error = Error::WrongWord;
    for (const QStringView choice : choices.split(u'|')) {
        const qsizetype dots = choice.indexOf(u"..");
        if (dots < 0 && (choice == u"*" || choice == argument.text))
            return Error::None;
        if (dots < 0)
            continue;
        if (argument.number && *argument.number >= choice.first(dots).toInt() &&
            *argument.number <= choice.sliced(dots + 2).toInt())
            return Error::None;
        error = argument.number ? Error::OutOfRange : Error::NotANumber;
    }
    return error;
}

} // namespace

Error checkArguments(std::span<const bcl::Argument> arguments, const QString& pattern)
{
    const QList<QStringView> wanted = QStringView(pattern).split(u' ', Qt::SkipEmptyParts);
    if (countOf(arguments) > wanted.size() || countOf(arguments) < wanted.size() - pattern.count(u'?'))
        return Error::ArgumentCount;
    for (int index = 0; index < countOf(arguments); ++index) {
        const QStringView choices = wanted[index].sliced(wanted[index].startsWith(u'?') ? 1 : 0);
        if (const Error error = checkArgument(arguments[index], choices); error != Error::None)
            return error;
    }
    return Error::None;
}

Error checkSetting(const bcl::Statement& statement, Section section)
{
    const std::string keyword = statement.keyword.toStdString();
    Error error = Error::UnknownKeyword;
    for (const Form& form : forms) {
        if (keyword != form.keyword)
            continue;
        if (form.sections.find(static_cast<char>(section)) == std::string_view::npos) {
            if (error == Error::UnknownKeyword)
                error = section == Section::None ? Error::NoSection : Error::WrongSection;
        } else if (form.type && !statement.arguments.empty() && !statement.arguments.front().is(form.type)) {
            error = Error::WrongWord;
        } else {
            return form.pattern ? checkArguments(statement.arguments, form.pattern) : Error::None;
        }
    }
    return error;
}

tl::expected<Items, Error> itemsIn(const bcl::Statement& statement, Section section)
{
    Items items;
    for (auto argument = statement.arguments.begin(); argument != statement.arguments.end(); ++argument) {
        Item item;
        if (!argument->number && section != Section::Preset) {
            const auto* const known = std::ranges::find_if(
                keywordItems, [&](const Item& other) { return argument->is(other.keyword); });
            item = known == keywordItems.end() ? item : *known;
        }
        const bool hasArgument = item.isChecksum() || item.hasOffset();
        if (hasArgument && ++argument == statement.arguments.end())
            return tl::unexpected(Error::ItemMissing);
        if (hasArgument || item.op == Item::Op::Fixed) {
            if (!argument->number)
                return tl::unexpected(Error::NotANumber);
            item.number = *argument->number;
            if (item.number < 0 || item.number > (item.hasOffset() ? highestValue : hasArgument ? 127 : 255))
                return tl::unexpected(Error::OutOfRange);
        }
        items.push_back(item);
    }
    if (items.empty())
        return tl::unexpected(Error::ItemMissing);
    return items;
}

} // namespace midihorst::bcr::simulated
