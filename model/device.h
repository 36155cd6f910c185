#pragma once

#include "model/parameter.h"

#include <array>
#include <compare>

namespace midihorst {

inline constexpr int bankCount = 4;
inline constexpr int modulesPerBank = 16;
inline constexpr int modulesPerDevice = bankCount * modulesPerBank;
inline constexpr int parametersPerModule = 16;
inline constexpr int parametersPerDisplay = 8;
inline constexpr int parametersPerDevice = modulesPerDevice * parametersPerModule;
inline constexpr int maxDevices = 1000;
inline constexpr int maxDumpTimeout = 15;
inline constexpr int maxGap = 10000;

/// How an edit buffer's values travel. The numbers are those of the file and the memory.
enum class Codec {
    Nibbles = 1,
    Pairs = 2,
    Plain = 3,
    /// Korg's: a byte of top bits leads each seven.
    SevenInEight = 4,
    NibblesHighFirst = 5,
};

enum class DumpKind { Request, Message };

/// One link of the chain that runs on entering a device or module.
struct Dump {
    DumpKind kind = DumpKind::Request;
    BytePattern message;
    /// Seconds to wait for the reply, or after a plain message.
    int timeout = 1;

    // For requests only.
    Codec codec = Codec::Nibbles;
    int replyHeader = 0;
    int length = 0;
    BytePattern sendHeader;
    Checksum checksum = Checksum::None;
    int checksumFrom = 0;

    PreservedXml preserved;

    // The rest came with version 2 of the format.
    /// How the reply begins. Such a reply is taken whenever it arrives, and needs no `message`.
    BytePattern match;
    /// Tells the buffers of a device or module apart.
    QString name;
    /// 1-16
    int channel = 1;
    /// See holdToVersion1().
    bool heldToVersion1 = false;

    [[nodiscard]] bool isRequest() const { return kind == DumpKind::Request; }
    /// The bytes before the reply's data: those of `match`, unless `replyHeader` says.
    [[nodiscard]] int headerLength() const { return replyHeader == 0 ? match.size() : replyHeader; }
    /// With F0, the checksum and F7.
    [[nodiscard]] int replyLength() const
    {
        return headerLength() + length + (checksum == Checksum::None ? 1 : 2);
    }
    [[nodiscard]] int valueCount() const;
    bool operator==(const Dump&) const = default;
};

/// What devices and modules share: a line in the controller's menu.
struct MenuEntry {
    QString name1;
    QString name2;
    QString description;
    std::vector<Dump> dumps;
    PreservedXml preserved;
    /// A module's, for a small display, with | between its two lines. It came with version 2 of the format.
    QString shortName;

    /// Both lines as one.
    [[nodiscard]] QString name() const { return (name1.trimmed() + ' ' + name2.trimmed()).trimmed(); }
    /// The request whose buffer remains when the chain has run.
    [[nodiscard]] const Dump* lastRequest() const;
    bool operator==(const MenuEntry&) const = default;
};

struct Module {
    MenuEntry entry;
    std::array<Parameter, parametersPerModule> parameters;

    [[nodiscard]] bool isUnused() const;
    bool operator==(const Module&) const = default;
};

struct Bank {
    std::array<Module, modulesPerBank> modules;
    PreservedXml preserved;
    /// It came with version 2 of the format.
    QString name;

    [[nodiscard]] bool isUnused() const;
    bool operator==(const Bank&) const = default;
};

/// A node within a device, counted from 0. The levels below the node are -1.
struct Place {
    int bank = -1;
    int module = -1;
    int parameter = -1;

    /// The place of a device's nth module or nth parameter, in bank order.
    static Place ofModule(int index) { return {index / modulesPerBank, index % modulesPerBank}; }
    static Place ofParameter(int index)
    {
        return ofModule(index / parametersPerModule).with(index % parametersPerModule);
    }
    [[nodiscard]] Place with(int parameterInModule) const { return {bank, module, parameterInModule}; }
    [[nodiscard]] int moduleIndex() const { return bank * modulesPerBank + module; }
    [[nodiscard]] int parameterIndex() const { return moduleIndex() * parametersPerModule + parameter; }
    auto operator<=>(const Place&) const = default;
};

struct Device {
    MenuEntry entry;
    std::array<Bank, bankCount> banks;
    /// What `dd` stands for in its messages.
    int deviceId = 0;
    /// The least time between two messages to the synth, in ms.
    int gap = 0;

    Module& module(Place place) { return banks.at(place.bank).modules.at(place.module); }
    [[nodiscard]] const Module& module(Place place) const
    {
        return banks.at(place.bank).modules.at(place.module);
    }
    Parameter& parameter(Place place) { return module(place).parameters.at(place.parameter); }
    [[nodiscard]] const Parameter& parameter(Place place) const
    {
        return module(place).parameters.at(place.parameter);
    }
    /// The entry of the module at `place`, or the device's own above that level.
    MenuEntry& entryAt(Place place) { return place.module < 0 ? entry : module(place).entry; }
    [[nodiscard]] const MenuEntry& entryAt(Place place) const
    {
        return place.module < 0 ? entry : module(place).entry;
    }
    bool operator==(const Device&) const = default;
};

/// The content of one .mhp file.
struct Collection {
    std::vector<Device> devices;
    PreservedXml preserved;

    bool operator==(const Collection&) const = default;
};

/// "Bank 1 > Filter > Cutoff"; empty for the device itself.
QString describe(const Device& device, Place place);

/// Its name, or "Bank 1".
QString bankTitle(const Device& device, int bank);

/// What a screen calls it: the name, unless that abbreviates the long name with which the description begins.
QString fullName(const Parameter& parameter);

struct EnvelopeMember {
    EnvelopePart part = EnvelopePart::None;
    /// Its place in the module.
    int parameter = 0;

    bool operator==(const EnvelopeMember&) const = default;
};

/// In the order in which they sound: delay, attack ... release, or level 0, time or rate 1, level 1 ... A
/// part that several parameters claim goes to the first. Only knobs with an absolute value count.
std::vector<EnvelopeMember> envelopePartsOf(const Module& module);

/// How many parameters send something.
int activeParameters(const Module& module);
int activeParameters(const Device& device);

} // namespace midihorst
