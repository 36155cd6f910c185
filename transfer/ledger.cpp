#include "transfer/ledger.h"

#include "base/files.h"
#include "base/text.h"
#include "base/write_errors.h"
#include "transfer/ledger_format.h"

#include <QCryptographicHash>

namespace midihorst {

Ledger::Ledger(const QString& controller, Profile profile)
    : m_controller(controller), m_profile(std::move(profile)), m_file(pathOf(controller)),
      m_lock(m_file.fileName() + ".lock")
{
    // A transfer may take minutes. Only the lock of a program that has ended is stale.
    m_lock.setStaleLockTime(0);
}

QString Ledger::pathOf(const QString& controller)
{
    constexpr int digits = 16;
    return dataPath(
        QCryptographicHash::hash(controller.toUtf8(), QCryptographicHash::Sha256).toHex().left(digits) +
        ".ledger");
}

KnownContents Ledger::peek(const QString& controller, const Profile& profile)
{
    return parseLedger(readFile(pathOf(controller)).value_or(QByteArray()), profile);
}

bool Ledger::tryOpen(Milliseconds patience)
{
    if (m_lock.tryLock(patience))
        m_contents = peek(m_controller, m_profile);
    else if (m_lock.error() != QLockFile::LockFailedError)
        m_failure = Notice{withFolderTrouble(Text::tr("The folder cannot be written to."), dataPath({})),
                           m_file.fileName()};
    return m_lock.isLocked() || m_failure;
}

void Ledger::discard(Notice why)
{
    m_contents = {};
    m_failure = std::move(why);
}

Result<void> Ledger::save()
{
    m_file.close();
    if (!m_failure) {
        const auto written = writeFile(m_file.fileName(), ledgerSnapshot(m_contents, m_profile));
        if (written)
            return {};
        m_failure = written.error();
    }
    if (m_file.exists() && !m_file.remove()) {
        return fail(Text::tr("The record of what the controller holds can be neither updated nor removed. "
                             "Delete the file."),
                    m_file.fileName());
    }
    return {};
}

Result<void> Ledger::record(const std::vector<PageChange>& changes)
{
    bool retracted = false;
    QByteArray claims;
    for (const auto& [address, content] : changes) {
        if (content) {
            m_contents.pages[address] = *content;
            claims += ledgerClaim(address, *content);
        } else {
            retracted |= m_contents.pages.contains(address);
            if (const auto slot = m_contents.forget(address, m_profile))
                m_slotsInDoubt.insert(*slot);
        }
    }
    if (retracted)
        return save();
    if (!m_failure && !claims.isEmpty() &&
        (m_file.isOpen() || m_file.open(QIODevice::Append | QIODevice::Unbuffered)))
        m_file.write(claims);
    return {};
}

} // namespace midihorst
