#include "targets/target_list.h"

#include "targets/bcr/bcr.h"
#include "targets/electra/electra.h"
#include "targets/midibox/midibox.h"
#include "targets/screen/screen.h"

namespace midihorst {
namespace {

template <TargetId Model>
std::shared_ptr<const Target> makeElectra(const Profile& /*profile*/)
{
    return electra::makeTarget(Model);
}

} // namespace

const std::vector<TargetEntry>& allTargets()
{
    static const std::vector<TargetEntry> targets{
        {TargetId::MidiBox, "midibox", {"syx", "mid"}, midibox::makeTarget},
        {TargetId::Screen, "screen", {}, [](const Profile& /*profile*/) { return screen::makeTarget(); }},
        {TargetId::Electra, "electra", {"epr"}, makeElectra<TargetId::Electra>},
        {TargetId::ElectraMini, "electra-mini", {"epr"}, makeElectra<TargetId::ElectraMini>},
        {TargetId::Bcr2000,
         "bcr2000",
         {"bcl", "bcr", "syx"},
         [](const Profile& /*profile*/) { return bcr::makeTarget(bcr::bcr2000); }},
        {TargetId::Bcf2000,
         "bcf2000",
         {"bcf", "bcl", "syx"},
         [](const Profile& /*profile*/) { return bcr::makeTarget(bcr::bcf2000); }},
    };
    return targets;
}

} // namespace midihorst
