package io.harqgen.hdlgen.cores.nr.control;

/** The written parts of the control channels' data sheets. */
final class ControlPages {
static final String DCI_TX = "x";
static final String DCI_RX = "x";
static final String BCH_TX = "x";
static final String BCH_RX = "x";
static final String UCI_TX = "x";
static final String UCI_RX = "x";
static final String ULSCH_TX = "x";
static final String ULSCH_RX = "x";
private ControlPages() {}
}
