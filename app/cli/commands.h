#pragma once

#include "midi/rtmidi_system.h"
#include "midify/profile.h"
#include "targets/target_list.h"

#include <QStringList>

namespace midihorst::cli {

enum class Exit { Done = 0, Failed = 1, BadUsage = 2 };

/// A command either ends with a status, having said what there is to say, or fails with a reason.
using CommandResult = Result<Exit>;

// Numbers are as the user types them, from 1.

struct CheckOptions {
    QStringList files;
    std::optional<TargetId> target;
    QString profile;
};
CommandResult check(const CheckOptions& options);

struct ConvertOptions {
    QString input;
    QString output;
    std::optional<int> device;
    std::optional<int> slot;
    std::optional<int> channel;
    bool preferNrpn = false;
    bool nrpnLowByte = false;
    std::optional<TargetId> target;
    std::optional<int> newChannel;
    QString profile;
};
CommandResult convert(const ConvertOptions& options);
/// The one that --for names, or else the one that writes such files.
TargetId targetOf(const ConvertOptions& options);

struct PortsOptions {
    QString name;
    QString output;
    QString input;
    QString forget;
    std::optional<midi::Api> api;
};
CommandResult ports(const PortsOptions& options);

/// The way to a controller.
struct UnitOptions {
    std::optional<TargetId> target;
    QString output;
    QString input;
    bool toVirtual = false;
    QString memory;
    bool oneWay = false;
    std::optional<int> timeout;
    int pause = 0;
    bool withoutBackup = false;
    std::optional<midi::Api> api;
};

struct SendOptions : UnitOptions {
    QString file;
    std::vector<int> slots;
    std::vector<int> devices;
    bool full = false;
    std::optional<int> newChannel;
    QString profile;
};
CommandResult send(const SendOptions& options);

struct SlotsOptions : UnitOptions {
    bool backups = false;
};
CommandResult listSlots(const SlotsOptions& options);

struct FetchOptions : UnitOptions {
    std::vector<int> slots;
    QString file;
};
CommandResult fetch(const FetchOptions& options);

struct RestoreOptions : UnitOptions {
    QString file;
    std::vector<int> slots;
};
CommandResult restore(const RestoreOptions& options);

struct TryOptions {
    QString file;
    QString parameter;
    int device = 1;
    QString reply;
    QStringList actions;
    std::optional<TargetId> target;
    std::optional<int> newChannel;
    QString profile;
};
CommandResult tryParameter(const TryOptions& options);
/// A list of the actions, in the markup of reference.h.
QString tryActionsHelp();

struct PlayOptions {
    QString file;
    QString output;
    bool loop = false;
    std::optional<int> track;
    std::optional<int> channel;
    /// In percent.
    int tempo = 100;
    std::optional<midi::Api> api;
};
CommandResult play(const PlayOptions& options);

struct SetListOptions {
    QString file;
    std::optional<int> step;
    QString bookmark;
    QString output;
    std::optional<midi::Api> api;
};
CommandResult setList(const SetListOptions& options);
/// Prints each finding, and says whether the file is free of errors.
bool checkSetList(const QString& path);

struct EmulateOptions {
    std::optional<TargetId> target;
    /// KIND or KIND@N
    QStringList faults;
    /// For transfers, in place of ports of its own.
    QString input;
    QString output;
    QString synthOutput;
    QString synthInput;
    QString keyboard;
    QString knobs;
    std::optional<int> slot;
    /// "bank.module"
    QString module;
    std::optional<int> firstKnob;
    QString knobMode = "absolute";
    QString memory;
    std::optional<midi::Api> api;
    QString profile;
};
CommandResult emulate(const EmulateOptions& options);

} // namespace midihorst::cli
