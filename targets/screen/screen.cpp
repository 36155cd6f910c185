#include "targets/screen/screen.h"

#include "base/text.h"
#include "model/validator.h"

namespace midihorst::screen {
namespace {

Failure lackOfSlots()
{
    return fail(Text::tr("The screen has no slots to transfer to. Choose a controller."));
}

class ScreenTarget : public Target {
public:
    [[nodiscard]] int slotCount() const override { return 0; }

    [[nodiscard]] Assessment assess(const Device& device) const override
    {
        const int used = activeParameters(device);
        return {validate(device),
                {used, parametersPerDevice,
                 Text::tr("Room for %n knobs", nullptr, parametersPerDevice - used),
                 Text::tr("The screen plays all that a template can say.")}};
    }

    [[nodiscard]] Result<std::vector<OutputFile>> files(const Device& /*device*/, Slot /*slot*/,
                                                        const QString& /*path*/) const override
    {
        return lackOfSlots();
    }

    [[nodiscard]] Result<std::unique_ptr<Session>>
    openSession(const Upload& /*upload*/, const SessionContext& /*context*/) const override
    {
        return lackOfSlots();
    }

    [[nodiscard]] SlotSurvey survey(const Route& /*route*/) const override
    {
        return {.failure = lackOfSlots().value().cause};
    }

    [[nodiscard]] Result<Destination> builtInUnit(const QString& /*memoryPath*/) const override
    {
        return lackOfSlots();
    }
};

} // namespace

std::shared_ptr<const Target> makeTarget()
{
    return std::make_shared<ScreenTarget>();
}

} // namespace midihorst::screen
