#include "import/naming/panel_words.h"

#include <QHash>
#include <QSet>

#include <algorithm>

namespace midihorst {
namespace {

// Each entry: the spellings, divided by |, then the abbreviations. Where two entries share an abbreviation,
// it is read as the first one's.
constexpr QStringView panelWordTable =
    u"oscillator Osc O, filter Filt Flt F, envelope Env E, amplifier|amplitude Amp, lfo L, "
    u"modulation|modulator Mod, frequency Freq Frq, resonance Reso Res, cutoff|cut_off Cut, attack Atk, "
    u"decay Dec, sustain Sus, release Rel, delay Dly, reverb Rvb, level Lvl Lv, amount Amt, depth Dpth Dep, "
    u"velocity Velo Vel, volume Vol, parameter Param Par P, track Trk T, tracking Track Trk, "
    u"channel Chan Ch, external|extern Ext, internal Int, pitch Ptch Pit, mixer Mix, effect FX, "
    u"select|selection|selector Sel, shape Shp, control|controller Ctrl Ctl, voice Vce V, sound Snd, "
    u"source Src, destination Dest Dst, noise Nse, pole P, purpose Purp, speed Spd, drum Drm, "
    u"chorus Chor Cho, performance Perf, global Glob Glb, general Gen, generator Gen, "
    u"arpeggiator|arpeggio Arp, sequencer|sequence Seq, switch Sw, footswitch FootSw FSw, glide Gld, "
    u"width Wdth Wid, pedal Ped, waveform|wave_form Wave Wav, wavetable WTable WTbl WT, "
    u"wavefolder Folder Fold, vibrato|vibrate Vib, feedback Fdbk FB, digital Digi Dig, analog|analogue Anlg "
    u"Ana, "
    u"range Rng, master Mstr Mst, partial Part P, portamento Porta Port, octave Oct, detune Dtune Det, "
    u"wheel Whl, vocoder Vocod Voc, unison|unisono Uni, engine Eng, sample Smpl Smp, sampler Smplr, "
    u"trigger Trig Trg, retrigger Retrig Rtrg, pulse Puls Pls, clock Clk, grain Grn, granular Gran, "
    u"length Len, input In, output Out, equalizer|equaliser EQ, drive Drv, overdrive Ovrdrv OD, "
    u"routing Route Rout, compressor|compression Comp Cmp, expression Expr Exp, message Msg, "
    u"change Chng Chg, automation|automatic Auto, system Sys, right Rgt R, left Lft L, reset Rst, "
    u"position Pos, offset Offs Ofs, pattern Patt Ptn, tuning Tune Tun, "
    u"finetune|fine_tune|fine_tuning Fine Fin, coarse|course Crs, synced|synched|synchronization Sync Syn, "
    u"unsynced Unsync Free, spread Sprd Spr, group Grp G, ladder Ladr Ldr, program Prog Pgm, "
    u"layer Layr Lyr, snapshot Snap, enable Enab On, enabled On, disable Disab Off, disabled Off, "
    u"distortion|distort Dist Dst, transpose Transp Trnsp Trp, euclidean Euclid Euc, phase Phs, "
    u"phaser Phasr Phsr, flanger|flange Flang Flg, spectrum|spectral Spect Spec, intensity Intens Int, "
    u"color|colour Col, option Opt, direction Dir, direct Dir, memory Mem, tempo Tmpo, value Val, "
    u"timbre Timb Tmb, ratio Rat, rate Rt, time Tim Tm, type Typ, mode Md, sweep Swp, legato Legat Leg, "
    u"setting Set, operator Op, chord Chrd, looper|looping Loop, matrix Mtrx Mtx, shift Shft, "
    u"scale|scaling Scal Scl, balance Bal, keyboard Keybd Kbd KB, division|divider|divide Div, "
    u"subdivision Subdiv Div, snare Snr, bypass Byp, multiplier|multiply|multiple Mult Mul, start Strt, "
    u"toggle Togl Tgl, swing Swng, cymbal Cymb Cym, follower|follow Folw Flw, macro Mac M, slider Sldr, "
    u"triangle Tri, sawtooth Saw, square Squ Sqr, sine|sinus Sin, rectangle Rect, "
    u"random|randomize Rand Rnd, target Targ Tgt, assign|assignable|assignment Asgn Asn, common Comn, "
    u"latch Ltch, breath Brth, closed Clsd Cl, open Opn, sostenuto Sosten Sost, slope Slp, "
    u"sensitivity Sens Sns, center|centre Centr Ctr, preset Prst, voltage Volt, harmony|harmonic Harm Hrm, "
    u"joystick Joy, stretch Strch, motion Motn, freeze Frz, repeat Rept Rpt, pressure Press Prs, "
    u"damper|damping Damp Dmp, duration Dur, record|recording Rec, tremolo|tremelo Trem Trm, morph Mrph, "
    u"accent Acc, index Idx, auxiliary Aux, playback Play, lower Low Lo, upper Upr Up, high Hi, middle Mid, "
    u"medium Med, invert|inverted|inverse|inversion Inv, threshold Thresh Thrs Thr, polarity Pol, "
    u"curve Crv, instrument Instr Inst, quantize|quantise|quantization Quant Qnt, active Actv, "
    u"polyphony|polyphonic Poly, monophonic Mono, paraphonic Para, aftertouch|after_touch AftTch AT, "
    u"rhythm|rhythmic Rhyth Rhy, guitar Gtr, density Dens, rotate|rotation|rotary Rot, priority Prio, "
    u"semitone Semi, count Cnt, panning|panorama|panpot Pan, treble Treb, percussion Perc, "
    u"probability Prob, dynamic Dyn, number Num No, relative Rel, absolute Abs, bipolar Bipol Bi, "
    u"unipolar Unipol Uni, drawbar Drawb Drb, predelay|pre_delay PreDly PDly, brightness Bright Brt, "
    u"stereo Ster St, sidechain|side_chain SideCh SC, algorithm Algo Alg, reverse|reversed Rev, "
    u"forward Fwd, backward Back Bwd, initial Init, location Loc, manual Man, saturation Satur Sat, "
    u"resonator Resntr Rsn, response Resp, button Btn, increment Incr Inc, decrement Decr Dec, "
    u"variation|variant Var, adjust Adj, clear Clr, display Disp, double Dbl, formant Form Fmt, "
    u"carrier Carr Car, vector Vect Vec, current Curr Cur, resolution Resol Res, structure Struct Strc, "
    u"shimmer Shim, contour Cont, symmetry Symm Sym, ensemble Ens, limiter Limit Lim, texture Textr Txt, "
    u"alternate|alternative|alternating Altern Alt, configuration Config Cfg, "
    u"interpolate|interpolation Interp Intp, metronome Metro, diffusion Diff, segment Seg, "
    u"reduction Reduc Red, signal Sig, smooth|smoothing Smth, utility|utilities Util, cycle Cyc, "
    u"single Sngl, chromatic Chrom, headphone Phones Phon, shuffle Shuf, normal Norm Nrm, "
    u"parallel Paral Par, serial|series Ser, linear Lin, exponential Expo Exp, logarithmic Log, "
    u"positive Pos, negative Neg, maximum Max, minimum Min, major Maj, minor Min, diminished Dim, "
    u"augmented Aug, pentatonic Penta Pent, mixolydian Mixo, phrygian Phryg, standard Std, "
    u"default Deflt Def, dotted Dot, triplet Trip T, quarter Quart Qtr, eighth 8th, sixteenth 16th, "
    u"second Sec, millisecond ms, degree Deg, infinite|infinity Inf, continuous Cont, momentary Moment Mom, "
    u"vintage Vintg Vint, classic Class Clas, shelving Shelf Shlf, white Wht, small Sml, large Lrg, "
    u"short Shrt, down Dn, previous Prev, synthesizer Synth Syn, emitter Emit Em, spatializer Spatial Spat, "
    u"animation|animate Anim, modify|modification|modifier Modif, emphasis Emph, crossfade XFade XFd, "
    u"crossover XOver, bandwidth BandW BW, bitcrusher|bitcrush|bit_crusher Crush, microphone Mic, "
    u"cabinet Cab, speaker Spkr, acoustic Acous Ac, electric|electronic Elec El, string Strg Str, "
    u"saxophone Sax, cowbell Cowbl Cow, rimshot|rim_shot Rim, tambourine Tamb, ribbon Ribn Rib, scene Scn, "
    u"step Stp, slot Slt, bank Bnk, point Pnt Pt, hold Hld, send Snd, return Ret, gain Gn, note Nt, "
    u"bend|bender Bnd, transient Trans, transport Transp, transition Trans, reflection Refl, "
    u"ambience|ambient Amb, character Char, complex Cmplx, function Func Fn, element Elem El, "
    u"miscellaneous Misc, receive Rcv Rx, transmit Xmit Tx, manufacturer Maker, station Stn, rack Rck, "
    u"clockwise CW, "
    u"counterclockwise|counter_clockwise|anticlockwise CCW, stiffness Stiff, "
    u"generation Gen, notch Ntch, page Pg";

// The same for phrases, with _ for the space or hyphen.
constexpr QStringView panelPhraseTable =
    u"coarse_tune|coarse_tuning Coarse Crs, pulse_width|pulsewidth PulseWidth PW, "
    u"pulse_width_modulation|pulse_width_mod|pulsewidth_modulation PWM, frequency_modulation FreqMod FM, "
    u"amplitude_modulation AM, ring_modulation|ring_modulator|ring_mod|ringmod RingMod Ring RM, "
    u"cross_modulation|cross_mod XMod, modulation_wheel|mod_wheel|modwheel ModWheel ModWhl MW, "
    u"pitch_bend|pitchbend Bend PB, envelope_generator Env EG, low_frequency_oscillator LFO, "
    u"voltage_controlled_oscillator VCO, voltage_controlled_filter VCF, voltage_controlled_amplifier VCA, "
    u"digitally_controlled_oscillator DCO, low_pass|lowpass|lopass LoPass LP, "
    u"high_pass|highpass|hipass|hi_pass HiPass HP, band_pass|bandpass BP, all_pass|allpass AP, "
    u"low_pass_filter|lowpass_filter LPF, high_pass_filter|highpass_filter HPF, "
    u"band_pass_filter|bandpass_filter BPF, lo_fi|lofi LoFi, low_cut LoCut, high_cut HiCut, "
    u"sample_and_hold|sample_&_hold S&H, sub_oscillator|subosc|sub_osc SubOsc Sub, "
    u"key_tracking|keytracking|keytrack|key_track|keyboard_tracking|keyboard_track|kb_track KeyTrack KeyTrk "
    u"KT, "
    u"key_follow|keyboard_follow KeyFlw KF, bass_drum BD, snare_drum Snare SD, hi_hat|hihat HiHat HH, "
    u"ping_pong|pingpong PPong PP, one_shot|oneshot 1Shot, program_change ProgChg PC, control_change CC, "
    u"data_entry Data, cutoff_frequency|cutoff_freq Cutoff Cut, wave_shape|waveshape Shape Shp, "
    u"sample_rate SampleRate SmplRate SRate SR, free_running Free, dip_switches DIP, do_nothing None, "
    u"thirty_second 32nd, sixty_fourth 64th, band_reject|bandreject|band_stop|bandstop BR, "
    u"general_purpose GP, all_sound_off|all_sounds_off SoundOff, all_notes_off NotesOff, "
    u"reset_all_controllers|reset_all_controller ResetCtrl, on_/_off|on_off|off_/_on On/Off Sw, "
    u"control_voltage CV, time_signature TimeSig, db_/_oct|db_/_octave|db_per_octave dB, "
    u"sample_/_hold|s_/_h|s_&_h S&H, up_/_down|up_&_down|up_and_down|up_down Up/Dn, "
    u"down_/_up|down_&_up|down_and_up|down_up Dn/Up, "
    u"in_/_out In/Out I/O, dry_/_wet|dry_wet Dry/Wet D/W, wet_/_dry Wet/Dry W/D";

constexpr QStringView fillerWords = u"the of for and or with by from per to is when via only";
constexpr QStringView weakWords =
    u"amount level time select control mode type value parameter setting effect "
    u"generator switch depth intensity number adjust enable midi general common knob";
constexpr QStringView vitalWords = u"no not non on off msb lsb";
/// Too short to abbreviate, but words and not acronyms.
constexpr QStringView plainWords =
    u"all bit box dry fat foot gate hit key lag main pad pre run tap tom tone wet";
constexpr QStringView acronyms = u"adsr bpm cc cv dco eg eq fm fx hp hpf lfo lp lpf lsb midi msb nrpn pcm pw "
                                 u"pwm rpn svf tva tvf usb vca vcf vco";

/// Below this length, one letter more or less makes another word.
constexpr qsizetype shortestMistyped = 7;

bool hasOneLetterMore(QStringView longer, QStringView shorter)
{
    if (longer.size() != shorter.size() + 1)
        return false;
    const qsizetype same = std::ranges::mismatch(shorter, longer).in1 - shorter.begin();
    return longer.sliced(same + 1) == shorter.sliced(same);
}

struct PanelVocabulary {
    QHash<QString, PanelWord> words;
    QSet<QString> phraseStarts;
    QHash<QChar, QStringList> longWordsByInitial;

    PanelVocabulary()
    {
        read(panelWordTable);
        read(panelPhraseTable);
        weigh(fillerWords, WordWeight::Filler);
        weigh(weakWords, WordWeight::Weak);
        weigh(vitalWords, WordWeight::Vital);
        weigh(plainWords, WordWeight::Normal);
        for (const char* spelling : {"on / off", "on off", "off / on", "in / out"})
            words[spelling].weight = WordWeight::Weak;
        for (const auto& [word, meaning] :
             {std::pair("vcf", "filt"), {"vca", "amp"}, {"vco", "osc"}, {"dco", "osc"}}) {
            words[word] = {meaning, {}, WordWeight::Normal};
            for (PanelWord& spelledOut : words) {
                if (spelledOut.meaning == QLatin1String(word))
                    spelledOut.meaning = meaning;
            }
        }
        for (const QString& acronym : acronyms.toString().split(' ')) {
            PanelWord& word = words[acronym];
            if (word.meaning.isEmpty())
                word.meaning = acronym;
            word.acronym = true;
        }
    }

    void read(QStringView table)
    {
        for (const QString& entry : table.toString().split(", ")) {
            QStringList forms = entry.split(' ');
            const QStringList spellings = forms.takeFirst().replace('_', ' ').split('|');
            const PanelWord word{forms.front().toLower(), forms, WordWeight::Normal};
            for (const QString& spelling : spellings) {
                words.insert(spelling, word);
                if (spelling.contains(' '))
                    phraseStarts.insert(spelling.section(' ', 0, 0));
                else if (spelling.size() >= shortestMistyped)
                    longWordsByInitial[spelling.front()] << spelling;
            }
            for (const QString& form : forms) {
                if (form.size() > 1 && !words.contains(form.toLower()))
                    words.insert(form.toLower(), word);
            }
        }
    }

    void weigh(QStringView list, WordWeight weight)
    {
        for (const QString& text : list.toString().split(' ')) {
            PanelWord& word = words[text];
            word.weight = weight;
            if (word.meaning.isEmpty() || weight != WordWeight::Weak)
                word.meaning = text;
        }
    }
};

const PanelVocabulary& panelVocabulary()
{
    static const PanelVocabulary vocabulary;
    return vocabulary;
}

} // namespace

const PanelWord* findPanelWord(const QString& text)
{
    const auto& words = panelVocabulary().words;
    auto found = words.constFind(text);
    if (found == words.cend() && text.size() > 3 && text.endsWith('s') && !text.endsWith(u"ss"))
        found = words.constFind(text.chopped(1));
    if (found == words.cend() && text.endsWith(u"ches"))
        found = words.constFind(text.chopped(2));
    return found == words.cend() ? nullptr : &*found;
}

const PanelWord* findMistypedPanelWord(const QString& text)
{
    if (text.size() < shortestMistyped)
        return nullptr;
    const QStringList spellings = panelVocabulary().longWordsByInitial.value(text.front());
    const auto found = std::ranges::find_if(spellings, [&](const QString& spelling) {
        return hasOneLetterMore(text, spelling) || hasOneLetterMore(spelling, text);
    });
    return found == spellings.end() ? nullptr : findPanelWord(*found);
}

bool startsPanelPhrase(const QString& lowerCaseWord)
{
    return panelVocabulary().phraseStarts.contains(lowerCaseWord);
}

QString makerNickname(const QString& maker)
{
    static const QHash<QString, QString> nicknames{
        {"dave smith instruments", "DSI"},   {"sequential circuits", "Sequential"},
        {"teenage engineering", "Teenage"},  {"ashun sound machines", "ASM"},
        {"native instruments", "NI"},        {"electro-harmonix", "EHX"},
        {"tc electronic", "TC Elec"},        {"critter & guitari", "Critter&G"},
        {"ik multimedia", "IK Multi"},       {"expert sleepers", "ExpSleeprs"},
        {"audiothingies", "AudioThing"},     {"midi association", "MIDI"},
        {"twisted electrons", "Twisted"},    {"studio electronics", "Studio El"},
        {"black corporation", "Black Corp"},
    };
    return nicknames.value(maker.toLower());
}

bool isCompanyWord(const QString& lowerCaseWord)
{
    static const QStringList words =
        QString("instruments instrument audio music musical electronics electronic synths synthesizer "
                "synthesizers "
                "synthesis systems labs circuits engineering machines amplification devices effects fx "
                "technologies corporation corp company co inc ltd gmbh")
            .split(' ');
    return words.contains(lowerCaseWord);
}

} // namespace midihorst
