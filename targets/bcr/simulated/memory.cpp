#include "targets/bcr/simulated/memory.h"

#include <algorithm>

namespace midihorst::bcr::simulated {
namespace {

using Telling = PresetMemory::Telling;

QString hexWord(int number, int digits)
{
    return '$' + QString::number(number, 16).toUpper().rightJustified(digits, '0');
}

void tellItems(QStringList& lines, const std::vector<Items>& custom, Telling telling)
{
    for (const Items& items : custom) {
        QStringList words{"  .tx"};
        for (const Item& item : items) {
            if (item.op == Item::Op::Fixed)
                words << hexWord(item.number, 2);
            else if (!item.isChecksum() || telling == Telling::Whole)
                words << QString(item.keyword).remove("0.6");
            if (item.isChecksum())
                words << QString::number(item.number);
            else if (item.hasOffset())
                words << hexWord(item.number, 4);
        }
        lines << words.join(' ');
    }
}

void tellControl(QStringList& lines, const Control& control, Telling telling)
{
    const bool isWhole = telling == Telling::Whole;
    const auto tell = [&](const QString& keyword) {
        const auto found = control.settings.find(keyword);
        if (found == control.settings.end() || (isWhole && found->second == "0 0 0 0"))
            return;
        lines << "  " + keyword + ' ' +
                     (!isWhole && found->second.startsWith("incval") ? "down" : found->second);
    };
    if (!control.standard.isEmpty())
        lines << "  .easypar " + control.standard.join(' ');
    tell(".showvalue");
    if (control.kind != SeatKind::Button) {
        for (const char* keyword : {".mode", ".resolution", ".motor", ".override", ".keyoverride"})
            tell(keyword);
    }
    if (control.start || isWhole)
        lines << "  .default " + (control.start ? QString::number(*control.start) : "off");
    if (!isWhole && !control.standard.isEmpty())
        return;
    if (control.kind == SeatKind::Button)
        tell(".mode");
    lines << QString("  .minmax %1 %2").arg(control.left).arg(control.right);
    tellItems(lines, control.custom, telling);
}

} // namespace

int PresetMemory::cost() const
{
    int cost = entry.empty() ? 0 : costOf(entry) + 1;
    for (const auto& [seat, control] : controls)
        cost += control.cost();
    return cost;
}

midi::Burst PresetMemory::snapshot() const
{
    midi::Burst messages;
    for (const auto& [seat, control] : controls)
        std::ranges::move(control.snapshot(), std::back_inserter(messages));
    return messages;
}

QStringList PresetMemory::lines(const Hardware& hardware, Telling telling) const
{
    QStringList lines{QString("$rev %1").arg(hardware.revision), "$preset",
                      QString("  .name '%1'").arg(name, -presetNameLength)};
    for (const char* keyword : {".snapshot", ".request", ".egroups", ".fkeys", ".lock"})
        lines << QString("  %1 %2").arg(keyword, settings.at(keyword));
    tellItems(lines, entry, telling);
    lines << "  .init";
    for (const auto& [seat, control] : controls) {
        if (!control.isSet)
            continue;
        lines << selectorOf(seat);
        tellControl(lines, control, telling);
    }
    return lines << "$end";
}

} // namespace midihorst::bcr::simulated
