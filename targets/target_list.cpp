#include "targets/target_list.h"

#include "targets/midibox/midibox.h"
#include "targets/screen/screen.h"

namespace midihorst {

const std::vector<TargetEntry>& allTargets()
{
    static const std::vector<TargetEntry> targets{
        {TargetId::MidiBox, "midibox", {"syx", "mid"}, midibox::makeTarget},
        {TargetId::Screen, "screen", {}, [](const Profile& /*profile*/) { return screen::makeTarget(); }},
    };
    return targets;
}

} // namespace midihorst
