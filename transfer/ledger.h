#pragma once

#include "transfer/exchange.h"
#include "transfer/known_contents.h"

#include <QFile>
#include <QLockFile>

namespace midihorst {

/// One controller's known contents in a file, which never claims too much: a doubt replaces the whole file
/// before the block that causes it goes out, while a claim is only appended, and may be lost.
class Ledger {
public:
    /// `controller` is any text that tells it from other controllers.
    Ledger(const QString& controller, Profile profile);

    static QString pathOf(const QString& controller);
    /// A look without the lock.
    static KnownContents peek(const QString& controller, const Profile& profile);

    /// Takes the lock and reads the file. False while another transfer has it.
    bool tryOpen(Milliseconds patience);
    /// Changes last only once they are followed by save() or record().
    KnownContents& contents() { return m_contents; }

    /// Knows nothing from now on, and leaves no file behind.
    void discard(Notice why);

    /// These fail only if the file can neither be written nor removed. Nothing may then be sent.
    Result<void> save();
    Result<void> record(const std::vector<PageChange>& changes);

    /// The slots that record() has cast doubt on.
    [[nodiscard]] const std::set<Slot>& slotsInDoubt() const { return m_slotsInDoubt; }
    /// Why the file is not being kept, if so.
    [[nodiscard]] const std::optional<Notice>& failure() const { return m_failure; }

private:
    QString m_controller;
    Profile m_profile;
    QFile m_file;
    QLockFile m_lock;
    KnownContents m_contents;
    std::set<Slot> m_slotsInDoubt;
    std::optional<Notice> m_failure;
};

} // namespace midihorst
