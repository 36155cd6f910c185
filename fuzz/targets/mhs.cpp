#include "xml/mhs.h"

#include "fuzz/harness.h"
#include "play/sounds/patches.h"

namespace midihorst::fuzz {
namespace {

/// It has something of all that the sample sound names.
const Device& soundDevice()
{
    static const std::vector<Device> devices = devicesIn(R"(<midihorst version="2"><device>
        <dump name="voice" match="F0 7D 0n" send-header="F0 7D 0n" codec="3" length="4" checksum="2"/>
        <bank><modul name1="Filter">
          <parameter name="Cutoff" type="cc" number="74" buffer-at="1"/>
          <parameter name="Pan" type="nrpn" number="1" bits="14" min="-100" max="100" sign="twos"/>
          <parameter name="Slope" type="sysex" message="F0 7D 1n 11 vv F7" field="3-4" max="3"/>
          <parameter name="Drive" type="editbuffer" buffer-at="2"/>
        </modul></bank></device></midihorst>)");
    return devices.at(0);
}

} // namespace

void run(ByteView input)
{
    const auto file = parseMhs(asChars(input).toByteArray(), "fuzz.mhs");
    if (!file) {
        require(!file.error().cause.isEmpty(), "a refusal has a cause");
        return;
    }
    const auto again = parseMhs(toMhs(file->sound), "again.mhs");
    require(again && again->warnings.empty(), "what was written opens");
    require(again->sound.values.size() == file->sound.values.size(), "no value is lost");

    static const SoundMap map(soundDevice());
    Player player(soundDevice());
    player.recall(map.match(file->sound).snapshot, {});
    std::vector<midi::Message> dumps;
    dumps.reserve(file->sound.dumps.size());
    for (const SoundDump& dump : file->sound.dumps)
        dumps.push_back(dump.bytes);
    const auto patches = patchesIn(map, dumps);
    require(patches || !patches.error().cause.isEmpty(), "a refusal has a cause");
}

std::vector<Bytes> seedsFrom(const QByteArray& sample)
{
    if (!parseMhs(sample, {}))
        return {};
    return {bytesOf(sample)};
}

} // namespace midihorst::fuzz
