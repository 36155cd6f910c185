#pragma once

#include "transfer/known_contents.h"

namespace midihorst {

// The bytes of a ledger file, as QDataStream (Qt 6.0) writes them: big-endian, with a 32-bit length before
// each byte array or string. Every release must read tests/data/format-1/two-pages.ledger.
//
// file      "Midihorst ledger 1\n", a sealed snapshot, then a sealed page for each acknowledgement since
// sealed    a byte array, then its MD5 (16 bytes)
// snapshot  the profile's protocol and memory map (byte array), whether the last transfer was broken off
//           (1 byte), the pages (byte array), then the slots
// page      address (32 bits), 64 bytes
// slot      index from 0 (32 bits), name (UTF-16), Unix time (64 bits), confirmed (1 byte), dynamic memory
//           (byte array), a count and each dynamic record's offset and size (32 bits each)

QByteArray ledgerSnapshot(const KnownContents& contents, const Profile& profile);
QByteArray ledgerClaim(int address, const PageData& content);

/// Nothing is known from a file that is damaged anywhere, or that was written under another profile.
KnownContents parseLedger(const QByteArray& content, const Profile& profile);

} // namespace midihorst
