#include "tests/support/cli.h"

#include "tests/support/jack_server.h"
#include "tests/support/patience.h"

#include <QCoreApplication>

#include <sstream>

namespace midihorst::test {

std::ostream& operator<<(std::ostream& stream, const CliResult& result)
{
    return stream << "status: " << (result.status ? std::to_string(*result.status) : "none")
                  << "\nstdout: " << result.out.toStdString() << "\nstderr: " << result.err.toStdString();
}

RunningCli::RunningCli(const QStringList& arguments)
{
    usePrivateJackName();
    m_process =
        std::make_unique<ChildProcess>(QCoreApplication::applicationDirPath() + "/midihorst-cli", arguments);
}

void RunningCli::waitForOutput(const QString& text)
{
    while (!resultSoFar().out.contains(text)) {
        if (!m_process->waitForReadyRead(static_cast<int>(patience.count()))) {
            std::ostringstream why;
            why << "midihorst-cli never printed \"" << text.toStdString() << "\"\n" << interrupt();
            throw std::runtime_error(why.str());
        }
    }
}

CliResult RunningCli::finish()
{
    if (m_process->awaitEnd())
        return resultSoFar();
    CliResult result = interrupt();
    result.status.reset();
    return result;
}

CliResult RunningCli::interrupt()
{
    m_process->stop();
    return resultSoFar();
}

CliResult RunningCli::resultSoFar()
{
    m_out += m_process->readAllStandardOutput();
    m_err += m_process->readAllStandardError();
    const bool exited =
        m_process->state() == QProcess::NotRunning && m_process->exitStatus() == QProcess::NormalExit;
    const auto text = [](const QByteArray& bytes) { return QString::fromUtf8(bytes).replace("\r\n", "\n"); };
    return {exited ? std::optional(m_process->exitCode()) : std::nullopt, text(m_out), text(m_err)};
}

CliResult runCli(const QStringList& arguments)
{
    return RunningCli(arguments).finish();
}

} // namespace midihorst::test
