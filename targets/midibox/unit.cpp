#include "targets/midibox/unit.h"

#include "targets/midibox/carry.h"
#include "transfer/ledger.h"

#include <QFileInfo>

namespace midihorst::midibox {
namespace {

bool holdsPage(ByteView memory, int address, const PageData& content)
{
    return address >= 0 && address <= countOf(memory) - pageSize &&
           std::ranges::equal(memory.subspan(address, pageSize), content);
}

} // namespace

QString Unit::ledgerName(const midi::PortInfo& output) const
{
    return output.stableName + (memory ? QFileInfo(memory->path()).canonicalFilePath() : QString());
}

void Unit::checkAgainstMemory(KnownContents& contents) const
{
    for (auto page = contents.pages.begin(); memory && page != contents.pages.end();) {
        const auto checked = page++;
        if (!holdsPage(memory->bytes(), checked->first, checked->second))
            contents.forget(int{checked->first}, profile);
    }
}

bool mayHaveTwin(midi::System& system, const midi::PortInfo& output)
{
    const auto outputs = system.list(midi::Direction::Out);
    return !outputs || std::ranges::count(*outputs, output.stableName, &midi::PortInfo::stableName) > 1;
}

Result<TransferPlan> planUpload(const Upload& upload, const Profile& profile, const KnownContents& contents)
{
    return deviceToStore(*upload.device, profile).and_then([&](const std::unique_ptr<Device>& stored) {
        return planTransfer(*stored, upload.slot, profile, contents, upload.scope);
    });
}

Result<KnownContents> knownContentsOf(const Unit& unit, const Route& route)
{
    return route.system->find(midi::Direction::Out, route.output).map([&](const midi::PortInfo& output) {
        KnownContents contents = mayHaveTwin(*route.system, output)
                                     ? KnownContents{}
                                     : Ledger::peek(unit.ledgerName(output), unit.profile);
        unit.checkAgainstMemory(contents);
        return contents;
    });
}

} // namespace midihorst::midibox
