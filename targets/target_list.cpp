#include "targets/target_list.h"

#include "targets/midibox/midibox.h"

namespace midihorst {

const std::vector<TargetEntry>& allTargets()
{
    static const std::vector<TargetEntry> targets{
        {{"syx", "mid"}, midibox::makeTarget},
    };
    return targets;
}

} // namespace midihorst
