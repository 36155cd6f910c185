#include "emulator/screen.h"

#include "model/display_text.h"
#include "model/scaling.h"
#include "model/validator.h"

namespace midihorst {

Cell cellOf(const MenuEntry& entry)
{
    return {displayText(entry.name1, nameLength), displayText(entry.name2, nameLength)};
}

Cell cellOf(const Parameter& parameter, int position)
{
    Cell cell{displayText(parameter.name, nameLength)};
    if (parameter.isOff())
        return cell;
    const Scaling scaling(parameter);
    const int shown = scaling.shownAt(position);
    const Range range = rangeOf(parameter);
    const bool on = shown == range.max && range.min != range.max;
    if (parameter.isSwitch() && parameter.isRelative()) {
        cell.bottom = parameter.action == Action::Down ? "[ - ]" : "[ + ]";
    } else if (!parameter.labels.isEmpty()) {
        const int index = parameter.isSwitch() ? int{on} : shown - range.min;
        cell.bottom = displayText(parameter.labels.value(index), labelLength);
    } else {
        cell.bottom = !parameter.isSwitch() ? QString::number(shown) : on ? "[on]" : "[off]";
    }
    if (!parameter.isSwitch() && scaling.lastPosition() > 0)
        cell.level = static_cast<double>(position) / scaling.lastPosition();
    return cell;
}

std::array<Cell, 2> footersOf(const RequestState& request)
{
    using enum RequestState::Status;
    switch (request.status) {
    case Waiting:
        return {Cell{"Waiting", "for synth"}};
    case Received:
        return {Cell{"Buffer", "received"}};
    case NoReply:
        return {Cell{"Timeout:", "no reply"}};
    case WrongChecksum:
        return {Cell{"Wrong", "checksum"}};
    case WrongLength:
        return {Cell{"Wrong", "length"},
                Cell{QString("is %1").arg(request.receivedSize), QString("not %1").arg(request.wantedSize)}};
    case Idle:
        break;
    }
    return {};
}

QString statusLineOf(const RequestState& request)
{
    const auto [fault, detail] = footersOf(request);
    return QStringList{fault.top, fault.bottom, detail.top, detail.bottom}.join(' ').trimmed();
}

std::array<Cell, 2> headersOf(const MenuEntry& device, int bank, const MenuEntry* module)
{
    return {cellOf(device), module ? cellOf(*module) : Cell{QString("Bank %1").arg(bank + 1)}};
}

Screen previewOf(const Device& device, Place place)
{
    const int bank = std::max(place.bank, 0);
    const Module* module = place.module < 0 ? nullptr : &device.module(place);
    Screen screen{headersOf(device.entry, bank, module ? &module->entry : nullptr)};
    for (int index = 0; index < parametersPerModule; ++index) {
        if (!module) {
            screen.cells[index] = cellOf(device.module({bank, index}).entry);
            continue;
        }
        const Parameter& parameter = module->parameters[index];
        screen.cells[index] = parameter.isOff() || hasErrors(validate(parameter))
                                  ? Cell{displayText(parameter.name, nameLength)}
                                  : cellOf(parameter, Scaling(parameter).startPosition());
    }
    return screen;
}

} // namespace midihorst
