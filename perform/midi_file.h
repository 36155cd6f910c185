#pragma once

#include "base/result.h"
#include "perform/phrase.h"

#include <QStringList>

#include <variant>

namespace midihorst {

/// The status byte of a meta event, and the types that matter here.
namespace smf {
inline constexpr Byte meta = 0xFF;
inline constexpr Byte trackName = 0x03;
inline constexpr Byte endOfTrack = 0x2F;
inline constexpr Byte tempo = 0x51;
} // namespace smf

/// A Standard MIDI File.
struct MidiFile {
    /// The numbers are those of the file.
    enum class Format { OneTrack = 0, Simultaneous = 1, Independent = 2 };

    struct Tempo {
        int microsecondsPerQuarter = 500000;
    };
    struct Event {
        qint64 tick = 0;
        std::variant<midi::Message, Tempo> content;
    };
    /// Channel messages with a data byte above 7F.
    struct BadDataBytes {
        int count = 0;
        midi::Message first;
        std::size_t firstOffset = 0;
    };
    struct Track {
        QString name;
        std::vector<Event> events;
        qint64 endTick = 0;
        BadDataBytes badDataBytes;

        [[nodiscard]] bool hasMessages() const;
    };
    struct TicksPerQuarter {
        int count = 0;
    };
    /// SMPTE time, which no tempo changes.
    struct TicksPerSecond {
        double count = 0;
    };

    Format format = Format::OneTrack;
    std::variant<TicksPerQuarter, TicksPerSecond> division = TicksPerQuarter{96};
    std::vector<Track> tracks;
    /// The tracks are whole, but could only be found by their marks.
    bool hasWrongLengths = false;
};

/// What is wrong with a file that plays all the same, and what becomes of it.
QStringList flawsOf(const MidiFile& file);

/// A damaged file fails with the track, the byte and the cause. `file` only names the source in messages.
Result<MidiFile> parseMidiFile(ByteView content, const QString& file);
Result<MidiFile> loadMidiFile(const QString& path);

/// One track, counted from 0, or all: together, or in format 2 one after the other. The messages of one
/// track at one tick form one burst.
Phrase phraseOf(const MidiFile& file, std::optional<int> track = {});

/// A file of format 0, at 120 beats a minute.
Bytes toMidiFile(const Phrase& phrase, const QString& name);

} // namespace midihorst
