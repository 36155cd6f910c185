#include "midi/controller_tracker.h"

#include <utility>

namespace midihorst::midi {
namespace {

bool isControlChange(ByteView message)
{
    return message.size() == 3 && statusOf(message) == Status::ControlChange &&
           allSevenBit(message.subspan(1));
}

bool isSelectingController(int controller)
{
    return controller >= cc::nrpnLsb && controller <= cc::rpnMsb;
}

bool isDataController(int controller)
{
    return controller == cc::dataMsb || controller == cc::dataLsb || controller == cc::increment ||
           controller == cc::decrement;
}

} // namespace

bool isDataEntry(ByteView message)
{
    return isControlChange(message) && isDataController(message[1]);
}

bool selectsParameter(ByteView message)
{
    return isControlChange(message) && isSelectingController(message[1]);
}

std::optional<ControlEvent> ControllerTracker::take(ByteView message)
{
    // A bank select belongs to the program change after it, and not to a later low half.
    if (message.size() == 2 && statusOf(message) == Status::Program)
        m_channels.at(channelOf(message) - 1).lastController.reset();
    if (!isControlChange(message))
        return std::nullopt;

    ControlEvent event{.channel = channelOf(message),
                       .control = {ControlId::Kind::Controller, message[1]},
                       .controller = message[1],
                       .data = message[2]};
    m_channels.at(event.channel - 1).interpret(event);
    return event;
}

std::optional<ParameterSelection> ControllerTracker::selection(int channel) const
{
    return m_channels.at(channel - 1).selection;
}

void ControllerTracker::Channel::select(int controller, int value)
{
    const auto kind = controller >= cc::rpnLsb ? ControlId::Kind::Rpn : ControlId::Kind::Nrpn;
    // NRPN 127/127 keeps its halves, since a sender may pass it on the way to NRPN 127/5.
    if (!selection || selection->kind != kind || (kind == ControlId::Kind::Rpn && selection->isNull()))
        selection = ParameterSelection{kind};
    (controller == cc::nrpnMsb || controller == cc::rpnMsb ? selection->msb : selection->lsb) = value;
    dataMsb.reset();
}

void ControllerTracker::Channel::interpret(ControlEvent& event)
{
    using Kind = ControlEvent::Kind;
    const int controller = event.controller;
    const std::optional<int> previous = std::exchange(lastController, controller);
    const bool entersData = isDataController(controller) && selection && !selection->isNull();
    if (entersData)
        event.control = selection->control();

    if (isSelectingController(controller)) {
        select(controller, event.data);
        event.kind = Kind::Selection;
        event.control = selection->control();
    } else if (controller == cc::increment || controller == cc::decrement) {
        event.kind = controller == cc::increment ? Kind::Increment : Kind::Decrement;
        dataMsb.reset();
    } else if (entersData && controller == cc::dataMsb) {
        dataMsb = event.data;
    } else if (entersData) {
        event.kind = Kind::LowHalf;
        event.highHalf = dataMsb;
        event.followsHighHalf = previous == cc::dataMsb;
    } else if (controller < cc::bankLsb) {
        highHalves.at(controller) = static_cast<Byte>(event.data);
    } else if (const int partner = controller - cc::bankLsb;
               partner < cc::bankLsb && highHalves.at(partner)) {
        event.kind = Kind::LowHalf;
        event.control.number = partner;
        event.highHalf = highHalves.at(partner);
        event.followsHighHalf = previous == partner;
    } else if (controller == cc::resetControllers && selection) {
        selection = ParameterSelection{ControlId::Kind::Rpn, 127, 127};
    }
}

} // namespace midihorst::midi
