// Module harqgen_nr_ulsch_demux: Undoes nr-ulsch-mux on LLRs
//
// Generated; do not edit. To make it again:
//   harqgen generate nr-ulsch-demux -o .
//
// The inverse of nr-ulsch-mux, on LLRs: it descrambles them, and sends the data's to nr-sch-rx and each message's
// to an nr-uci-rx. Every beat is one modulation symbol. An overwritten bit gets 0, and the lowest LLR negated is
// the highest.
//
// All four outputs must flow at once. Each ends its packet when the frame ends, and one that the frame does not
// use sends a beat of no items. A frame file leaves such a field out.
//
// A resource element (RE) holds a symbol for each layer. An OFDM symbol has 12 for each resource block, or with
// DM-RS only dmrs-data, which carry data. In each of the others, these take what they still need, at even
// distances:
//
// | first to last | takes from |
// | --- | --- |
// | reserved, if ack-bits is 2 or less | All REs of the symbols after the first DM-RS |
// | ack | Those reserved; with more than 2 bits, all REs of those symbols |
// | csi1 | What is neither reserved nor taken |
// | csi2 | What is not taken, reserved or not |
// | The data | The rest, in all symbols; that is the shared channel's length |
//
// An ack of up to 2 bits overwrites the data or csi2 in its REs. harqgen nr-settings works out all the lengths;
// see [5G NR control channels](../control.md#control-bits-among-the-uplinks-data). A frame is refused if a length
// is not whole REs or does not fit, or if it has reserved with more than 2 ack-bits.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   max-rb     The most resource blocks: 1 to 275. Default: 273.
//   llr-bits   Bits in an LLR: 2 to 16. Default: 6.
//
// Settings
//   setting      default   meaning
//   rb           required  Resource blocks: 1 to 273.
//   symbols      14        OFDM symbols: 1 to 14.
//   dmrs         4         Bit l is set if symbol l of the allocation has DM-RS: 0 to 16383.
//   dmrs-data    0         The REs of a resource block that such a symbol leaves for data: 0, 4, 6, 8.
//   layers       1         Layers: 1 to 4.
//   mod          qpsk      The modulation: qpsk, 16qam, 64qam, 256qam, pi2bpsk.
//   ack-bits     0         The bits of ack before coding: 0 to 1706.
//   csi1-bits    0         The bits of csi1 before coding: 0 to 1706.
//   csi2-bits    0         The bits of csi2 before coding: 0 to 1706.
//   reserved     0         The coded bits that are reserved for a HARQ-ACK of up to 2 bits: 0 to 1467648.
//   scramble     0         1 to scramble with the Gold sequence: 0, 1.
//   c-init       0         The sequence's seed: 0 to 2147483647.
//   ack-length   0         The coded bits of ack: 0 to 1467648.
//   csi1-length  0         The coded bits of csi1: 0 to 1467648.
//   csi2-length  0         The coded bits of csi2: 0 to 1467648.
//
// Ports
//   port                direction  bits  meaning
//   clk                 in         1     the clock; everything happens on its rising edge
//   rst                 in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid   in         1     a frame's settings are offered
//   s_axis_cfg_tready   out        1     the core takes the beat
//   s_axis_cfg_tdata    in         184   see the bit layout; other bits are ignored
//   s_axis_tvalid       in         1     a beat is offered
//   s_axis_tready       out        1     the core takes the beat
//   s_axis_tdata        in         48    see the bit layout; other bits are ignored
//   s_axis_tlast        in         1     the frame's last beat
//   m_axis_tvalid       out        1     a beat is offered
//   m_axis_tready       in         1     the sink takes the beat
//   m_axis_tdata        out        48    see the bit layout; other bits are 0
//   m_axis_tlast        out        1     the frame's last beat
//   m_axis_tuser        out        5     see the bit layout
//   m_axis_ack_tvalid   out        1     a beat is offered
//   m_axis_ack_tready   in         1     the sink takes the beat
//   m_axis_ack_tdata    out        48    see the bit layout; other bits are 0
//   m_axis_ack_tlast    out        1     the frame's last beat
//   m_axis_ack_tuser    out        5     see the bit layout
//   m_axis_csi1_tvalid  out        1     a beat is offered
//   m_axis_csi1_tready  in         1     the sink takes the beat
//   m_axis_csi1_tdata   out        48    see the bit layout; other bits are 0
//   m_axis_csi1_tlast   out        1     the frame's last beat
//   m_axis_csi1_tuser   out        5     see the bit layout
//   m_axis_csi2_tvalid  out        1     a beat is offered
//   m_axis_csi2_tready  in         1     the sink takes the beat
//   m_axis_csi2_tdata   out        48    see the bit layout; other bits are 0
//   m_axis_csi2_tlast   out        1     the frame's last beat
//   m_axis_csi2_tuser   out        5     see the bit layout
//   error               out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port               bits       holds
//   s_axis_cfg_tdata   [8:0]      rb: 1 to 273
//   s_axis_cfg_tdata   [12:9]     symbols: 1 to 14
//   s_axis_cfg_tdata   [26:13]    dmrs: 0 to 16383
//   s_axis_cfg_tdata   [28:27]    dmrs-data: 0=0, 1=4, 2=6, 3=8
//   s_axis_cfg_tdata   [31:29]    layers: 1 to 4
//   s_axis_cfg_tdata   [34:32]    mod: 0=qpsk, 1=16qam, 2=64qam, 3=256qam, 7=pi2bpsk
//   s_axis_cfg_tdata   [45:35]    ack-bits: 0 to 1706
//   s_axis_cfg_tdata   [56:46]    csi1-bits: 0 to 1706
//   s_axis_cfg_tdata   [67:57]    csi2-bits: 0 to 1706
//   s_axis_cfg_tdata   [88:68]    reserved: 0 to 1467648
//   s_axis_cfg_tdata   [89]       scramble: 0, 1
//   s_axis_cfg_tdata   [120:90]   c-init: 0 to 2147483647
//   s_axis_cfg_tdata   [141:121]  ack-length: 0 to 1467648
//   s_axis_cfg_tdata   [162:142]  csi1-length: 0 to 1467648
//   s_axis_cfg_tdata   [183:163]  csi2-length: 0 to 1467648
//   s_axis_tdata       [47:0]     llr: one symbol, the earliest lowest
//   m_axis_tdata       [47:0]     out: one symbol, the earliest lowest
//   m_axis_tuser       [0]        1 on the last beat of a refused frame
//   m_axis_tuser       [4:1]      the number of items in this beat; unused lanes are 0
//   m_axis_ack_tdata   [47:0]     ack: one symbol, the earliest lowest
//   m_axis_ack_tuser   [0]        1 on the last beat of a refused frame
//   m_axis_ack_tuser   [4:1]      the number of items in this beat; unused lanes are 0
//   m_axis_csi1_tdata  [47:0]     csi1: one symbol, the earliest lowest
//   m_axis_csi1_tuser  [0]        1 on the last beat of a refused frame
//   m_axis_csi1_tuser  [4:1]      the number of items in this beat; unused lanes are 0
//   m_axis_csi2_tdata  [47:0]     csi2: one symbol, the earliest lowest
//   m_axis_csi2_tuser  [0]        1 on the last beat of a refused frame
//   m_axis_csi2_tuser  [4:1]      the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each modulation symbol, plus 2; but at least 68 for each OFDM symbol, and 100 a frame.
//            This is for equal frames back to back, with no gaps or stalls.
//   latency  180 clocks, and 68 for each empty OFDM symbol at the start; then until the second symbol of data, or
//            the frame's end. This is from the first input beat to the first beat of m_axis, in an idle core that
//            is offered settings and data together, with no gaps. Back to back, a frame also waits for those
//            before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in NrUlschDemuxCore.java, UplinkSlots.java, Placeholders.java, Variant.java, GoldScrambler.java.
module harqgen_nr_ulsch_demux (
  input  wire         clk,
  input  wire         rst,
  input  wire         s_axis_cfg_tvalid,
  output wire         s_axis_cfg_tready,
  input  wire [183:0] s_axis_cfg_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire [47:0]  s_axis_tdata,
  input  wire         s_axis_tlast,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready,
  output wire [47:0]  m_axis_tdata,
  output wire         m_axis_tlast,
  output wire [4:0]   m_axis_tuser,
  output wire         m_axis_ack_tvalid,
  input  wire         m_axis_ack_tready,
  output wire [47:0]  m_axis_ack_tdata,
  output wire         m_axis_ack_tlast,
  output wire [4:0]   m_axis_ack_tuser,
  output wire         m_axis_csi1_tvalid,
  input  wire         m_axis_csi1_tready,
  output wire [47:0]  m_axis_csi1_tdata,
  output wire         m_axis_csi1_tlast,
  output wire [4:0]   m_axis_csi1_tuser,
  output wire         m_axis_csi2_tvalid,
  input  wire         m_axis_csi2_tready,
  output wire [47:0]  m_axis_csi2_tdata,
  output wire         m_axis_csi2_tlast,
  output wire [4:0]   m_axis_csi2_tuser,
  output wire         error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [8:0]  cfg_rb;
  reg  [3:0]  cfg_symbols;
  reg  [13:0] cfg_dmrs;
  reg  [1:0]  cfg_dmrs_data;
  reg  [2:0]  cfg_layers;
  reg  [2:0]  cfg_mod;
  reg  [10:0] cfg_ack_bits;
  reg  [10:0] cfg_csi1_bits;
  reg  [10:0] cfg_csi2_bits;
  reg  [20:0] cfg_reserved;
  reg         cfg_scramble;
  reg  [30:0] cfg_c_init;
  reg  [20:0] cfg_ack_length;
  reg  [20:0] cfg_csi1_length;
  reg  [20:0] cfg_csi2_length;
  wire        cfg_illegal;
  wire        shares_shares_ack_alone;
  wire [20:0] shares_shares_kept_quotient;
  wire [20:0] shares_shares_ack_quotient;
  wire [20:0] shares_shares_csi1_quotient;
  wire [20:0] shares_shares_csi2_quotient;
  wire [13:0] shares_shares_occupied;
  wire        shares_shares_fault_known;
  wire        shares_shares_fault;
  wire        shares_shares_ready;
  reg         symbol_job_taken;
  wire        symbol_job_ready;
  reg         gold_job_taken;
  wire        gold_job_ready;
  reg         gold_waiting_valid;
  wire        gold_waiting_ready;
  reg  [2:0]  gold_waiting_mod;
  reg         gold_waiting_scramble;
  reg  [30:0] gold_waiting_c_init;
  wire        symbols_planned_valid;
  wire        symbols_planned_ready;
  wire [2:0]  symbols_planned_layers;
  wire [2:0]  symbols_planned_mod;
  wire        symbols_planned_bad;
  wire        symbols_planned_ack_alone;
  wire        symbols_planned_x_in_ack;
  wire        symbols_planned_y_in_ack;
  wire        symbols_planned_x_in_csi1;
  wire        symbols_planned_y_in_csi1;
  wire        symbols_planned_x_in_csi2;
  wire        symbols_planned_y_in_csi2;
  wire        symbols_planned_final_symbol;
  wire [11:0] symbols_planned_elements;
  wire [11:0] symbols_planned_taken_kept;
  wire        symbols_planned_taken_kept_any;
  wire [11:0] symbols_planned_step_kept;
  wire [11:0] symbols_planned_taken_ack;
  wire        symbols_planned_taken_ack_any;
  wire [11:0] symbols_planned_step_ack;
  wire [11:0] symbols_planned_taken_csi1;
  wire        symbols_planned_taken_csi1_any;
  wire [11:0] symbols_planned_step_csi1;
  wire [11:0] symbols_planned_taken_csi2;
  wire        symbols_planned_taken_csi2_any;
  wire [11:0] symbols_planned_step_csi2;
  wire        elements_layered_valid;
  wire        elements_layered_ready;
  wire [2:0]  elements_layered_mod;
  wire        elements_layered_bad;
  wire        elements_layered_last;
  wire        elements_layered_belongs_ack;
  wire        elements_layered_belongs_csi1;
  wire        elements_layered_belongs_csi2;
  wire        elements_layered_belongs_data;
  wire        elements_layered_has_x;
  wire        elements_layered_has_y;
  reg         scrambler_loaded;
  reg  [2:0]  scrambler_job_mod;
  wire        scrambler_sequenced_ready;
  reg  [61:0] scrambler_gold;
  reg         slot_skid_empty;
  wire        slot_skid_valid;
  wire        slot_skid_ready;
  reg  [2:0]  slot_skid_held_mod;
  reg         slot_skid_held_bad;
  reg         slot_skid_held_last;
  reg         slot_skid_held_belongs_ack;
  reg         slot_skid_held_belongs_csi1;
  reg         slot_skid_held_belongs_csi2;
  reg         slot_skid_held_belongs_data;
  reg         slot_skid_held_has_x;
  reg         slot_skid_held_has_y;
  reg  [7:0]  slot_skid_held_sequence;
  wire [2:0]  slot_skid_mod;
  wire        slot_skid_bad;
  wire        slot_skid_last;
  wire        slot_skid_belongs_ack;
  wire        slot_skid_belongs_csi1;
  wire        slot_skid_belongs_csi2;
  wire        slot_skid_belongs_data;
  wire        slot_skid_has_x;
  wire        slot_skid_has_y;
  wire [7:0]  slot_skid_sequence;
  reg         slot_valid;
  wire        slot_ready;
  reg  [2:0]  slot_mod;
  reg         slot_bad;
  reg         slot_last;
  reg         slot_belongs_ack;
  reg         slot_belongs_csi1;
  reg         slot_belongs_csi2;
  reg         slot_belongs_data;
  reg         slot_has_x;
  reg         slot_has_y;
  reg  [7:0]  slot_sequence;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [47:0] in_held_data;
  reg         in_held_last;
  wire [47:0] in_data;
  wire        in_last;
  reg         filled_ended;
  reg         filled_misfit;
  wire        filled_listens;
  wire        filled_ready;
  wire        filled_fault;
  wire [7:0]  used_lanes;
  reg         symbol_valid;
  wire        symbol_ready;
  reg  [2:0]  symbol_mod;
  reg         symbol_bad;
  reg         symbol_last;
  reg         symbol_belongs_ack;
  reg         symbol_belongs_csi1;
  reg         symbol_belongs_csi2;
  reg         symbol_belongs_data;
  reg  [47:0] symbol_data;
  reg  [7:0]  symbol_flips;
  reg         descrambled_skid_empty;
  wire        descrambled_skid_valid;
  wire        descrambled_skid_ready;
  reg  [2:0]  descrambled_skid_held_mod;
  reg         descrambled_skid_held_bad;
  reg         descrambled_skid_held_last;
  reg         descrambled_skid_held_belongs_ack;
  reg         descrambled_skid_held_belongs_csi1;
  reg         descrambled_skid_held_belongs_csi2;
  reg         descrambled_skid_held_belongs_data;
  reg  [47:0] descrambled_skid_held_data;
  wire [2:0]  descrambled_skid_mod;
  wire        descrambled_skid_bad;
  wire        descrambled_skid_last;
  wire        descrambled_skid_belongs_ack;
  wire        descrambled_skid_belongs_csi1;
  wire        descrambled_skid_belongs_csi2;
  wire        descrambled_skid_belongs_data;
  wire [47:0] descrambled_skid_data;
  reg         descrambled_valid;
  wire        descrambled_ready;
  reg  [2:0]  descrambled_mod;
  reg         descrambled_bad;
  reg         descrambled_last;
  reg         descrambled_belongs_ack;
  reg         descrambled_belongs_csi1;
  reg         descrambled_belongs_csi2;
  reg         descrambled_belongs_data;
  reg  [47:0] descrambled_data;
  reg         closes;
  wire        closes_is_final;
  wire        closes_ready;
  reg         data_copy_taken;
  wire        data_copy_ready;
  reg         data_waits;
  reg  [47:0] data_symbol;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [47:0] out_skid_held_data;
  reg  [3:0]  out_skid_held_count;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [47:0] out_skid_data;
  wire [3:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [47:0] out_data;
  reg  [3:0]  out_count;
  reg         refused;
  reg         ack_copy_taken;
  wire        ack_copy_ready;
  reg         ack_waits;
  reg  [47:0] ack_symbol;
  reg         out_ack_skid_empty;
  wire        out_ack_skid_valid;
  wire        out_ack_skid_ready;
  reg         out_ack_skid_held_bad;
  reg         out_ack_skid_held_last;
  reg  [47:0] out_ack_skid_held_data;
  reg  [3:0]  out_ack_skid_held_count;
  wire        out_ack_skid_bad;
  wire        out_ack_skid_last;
  wire [47:0] out_ack_skid_data;
  wire [3:0]  out_ack_skid_count;
  reg         out_ack_valid;
  wire        out_ack_ready;
  reg         out_ack_bad;
  reg         out_ack_last;
  reg  [47:0] out_ack_data;
  reg  [3:0]  out_ack_count;
  reg         csi1_copy_taken;
  wire        csi1_copy_ready;
  reg         csi1_waits;
  reg  [47:0] csi1_symbol;
  reg         out_csi1_skid_empty;
  wire        out_csi1_skid_valid;
  wire        out_csi1_skid_ready;
  reg         out_csi1_skid_held_bad;
  reg         out_csi1_skid_held_last;
  reg  [47:0] out_csi1_skid_held_data;
  reg  [3:0]  out_csi1_skid_held_count;
  wire        out_csi1_skid_bad;
  wire        out_csi1_skid_last;
  wire [47:0] out_csi1_skid_data;
  wire [3:0]  out_csi1_skid_count;
  reg         out_csi1_valid;
  wire        out_csi1_ready;
  reg         out_csi1_bad;
  reg         out_csi1_last;
  reg  [47:0] out_csi1_data;
  reg  [3:0]  out_csi1_count;
  reg         csi2_copy_taken;
  wire        csi2_copy_ready;
  reg         csi2_waits;
  reg  [47:0] csi2_symbol;
  reg         out_csi2_skid_empty;
  wire        out_csi2_skid_valid;
  wire        out_csi2_skid_ready;
  reg         out_csi2_skid_held_bad;
  reg         out_csi2_skid_held_last;
  reg  [47:0] out_csi2_skid_held_data;
  reg  [3:0]  out_csi2_skid_held_count;
  wire        out_csi2_skid_bad;
  wire        out_csi2_skid_last;
  wire [47:0] out_csi2_skid_data;
  wire [3:0]  out_csi2_skid_count;
  reg         out_csi2_valid;
  wire        out_csi2_ready;
  reg         out_csi2_bad;
  reg         out_csi2_last;
  reg  [47:0] out_csi2_data;
  reg  [3:0]  out_csi2_count;
  wire        cfg_illegal_term;
  wire [61:0] scrambler_gold_term;
  wire [61:0] scrambler_gold_term_2;
  wire [61:0] scrambler_gold_term_3;
  wire [61:0] scrambler_gold_term_4;
  reg  [7:0]  slot_skid_held_sequence_choice;
  wire        slot_ready_term;
  reg  [3:0]  used_lanes_choice;
  reg  [2:0]  used_lanes_choice_2;
  reg  [1:0]  used_lanes_choice_3;
  reg  [1:0]  used_lanes_choice_4;
  reg  [1:0]  used_lanes_choice_5;
  reg         used_lanes_choice_6;
  reg  [2:0]  used_lanes_choice_7;
  reg         used_lanes_choice_8;
  reg  [1:0]  used_lanes_choice_9;
  reg         used_lanes_choice_10;
  reg  [2:0]  used_lanes_choice_11;
  reg         used_lanes_choice_12;
  wire [5:0]  descrambled_skid_held_data_term;
  wire [5:0]  descrambled_skid_held_data_term_2;
  wire [5:0]  descrambled_skid_held_data_term_3;
  wire [5:0]  descrambled_skid_held_data_term_4;
  wire [5:0]  descrambled_skid_held_data_term_5;
  wire [5:0]  descrambled_skid_held_data_term_6;
  wire [5:0]  descrambled_skid_held_data_term_7;
  wire [5:0]  descrambled_skid_held_data_term_8;
  wire [47:0] descrambled_skid_held_data_term_9;
  reg  [3:0]  out_skid_held_count_choice;
  reg  [3:0]  out_ack_skid_held_count_choice;
  reg  [3:0]  out_csi1_skid_held_count_choice;
  reg  [3:0]  out_csi2_skid_held_count_choice;

  harqgen_nr_ulsch_demux_shares shares (
    .clk                  (clk),
    .rst                  (rst),
    .cfg_valid            (cfg_valid),
    .cfg_ready            (cfg_ready),
    .cfg_symbols          (cfg_symbols),
    .cfg_dmrs             (cfg_dmrs),
    .cfg_dmrs_data        (cfg_dmrs_data),
    .cfg_layers           (cfg_layers),
    .cfg_mod              (cfg_mod),
    .cfg_ack_bits         (cfg_ack_bits),
    .cfg_reserved         (cfg_reserved),
    .cfg_ack_length       (cfg_ack_length),
    .cfg_csi1_length      (cfg_csi1_length),
    .cfg_csi2_length      (cfg_csi2_length),
    .cfg_illegal          (cfg_illegal),
    .shares_ack_alone     (shares_shares_ack_alone),
    .shares_kept_quotient (shares_shares_kept_quotient),
    .shares_ack_quotient  (shares_shares_ack_quotient),
    .shares_csi1_quotient (shares_shares_csi1_quotient),
    .shares_csi2_quotient (shares_shares_csi2_quotient),
    .shares_occupied      (shares_shares_occupied),
    .shares_fault_known   (shares_shares_fault_known),
    .shares_fault         (shares_shares_fault),
    .shares_ready         (shares_shares_ready)
  );

  harqgen_nr_ulsch_demux_symbols symbols (
    .clk                         (clk),
    .rst                         (rst),
    .cfg_rb                      (cfg_rb),
    .cfg_dmrs                    (cfg_dmrs),
    .cfg_dmrs_data               (cfg_dmrs_data),
    .cfg_layers                  (cfg_layers),
    .cfg_mod                     (cfg_mod),
    .cfg_ack_bits                (cfg_ack_bits),
    .cfg_csi1_bits               (cfg_csi1_bits),
    .cfg_csi2_bits               (cfg_csi2_bits),
    .shares_shares_ack_alone     (shares_shares_ack_alone),
    .shares_shares_kept_quotient (shares_shares_kept_quotient),
    .shares_shares_ack_quotient  (shares_shares_ack_quotient),
    .shares_shares_csi1_quotient (shares_shares_csi1_quotient),
    .shares_shares_csi2_quotient (shares_shares_csi2_quotient),
    .shares_shares_occupied      (shares_shares_occupied),
    .shares_shares_fault_known   (shares_shares_fault_known),
    .shares_shares_fault         (shares_shares_fault),
    .symbol_job_taken            (symbol_job_taken),
    .symbol_job_ready            (symbol_job_ready),
    .planned_valid               (symbols_planned_valid),
    .planned_ready               (symbols_planned_ready),
    .planned_layers              (symbols_planned_layers),
    .planned_mod                 (symbols_planned_mod),
    .planned_bad                 (symbols_planned_bad),
    .planned_ack_alone           (symbols_planned_ack_alone),
    .planned_x_in_ack            (symbols_planned_x_in_ack),
    .planned_y_in_ack            (symbols_planned_y_in_ack),
    .planned_x_in_csi1           (symbols_planned_x_in_csi1),
    .planned_y_in_csi1           (symbols_planned_y_in_csi1),
    .planned_x_in_csi2           (symbols_planned_x_in_csi2),
    .planned_y_in_csi2           (symbols_planned_y_in_csi2),
    .planned_final_symbol        (symbols_planned_final_symbol),
    .planned_elements            (symbols_planned_elements),
    .planned_taken_kept          (symbols_planned_taken_kept),
    .planned_taken_kept_any      (symbols_planned_taken_kept_any),
    .planned_step_kept           (symbols_planned_step_kept),
    .planned_taken_ack           (symbols_planned_taken_ack),
    .planned_taken_ack_any       (symbols_planned_taken_ack_any),
    .planned_step_ack            (symbols_planned_step_ack),
    .planned_taken_csi1          (symbols_planned_taken_csi1),
    .planned_taken_csi1_any      (symbols_planned_taken_csi1_any),
    .planned_step_csi1           (symbols_planned_step_csi1),
    .planned_taken_csi2          (symbols_planned_taken_csi2),
    .planned_taken_csi2_any      (symbols_planned_taken_csi2_any),
    .planned_step_csi2           (symbols_planned_step_csi2)
  );

  harqgen_nr_ulsch_demux_elements elements (
    .clk                            (clk),
    .rst                            (rst),
    .symbols_planned_valid          (symbols_planned_valid),
    .symbols_planned_ready          (symbols_planned_ready),
    .symbols_planned_layers         (symbols_planned_layers),
    .symbols_planned_mod            (symbols_planned_mod),
    .symbols_planned_bad            (symbols_planned_bad),
    .symbols_planned_ack_alone      (symbols_planned_ack_alone),
    .symbols_planned_x_in_ack       (symbols_planned_x_in_ack),
    .symbols_planned_y_in_ack       (symbols_planned_y_in_ack),
    .symbols_planned_x_in_csi1      (symbols_planned_x_in_csi1),
    .symbols_planned_y_in_csi1      (symbols_planned_y_in_csi1),
    .symbols_planned_x_in_csi2      (symbols_planned_x_in_csi2),
    .symbols_planned_y_in_csi2      (symbols_planned_y_in_csi2),
    .symbols_planned_final_symbol   (symbols_planned_final_symbol),
    .symbols_planned_elements       (symbols_planned_elements),
    .symbols_planned_taken_kept     (symbols_planned_taken_kept),
    .symbols_planned_taken_kept_any (symbols_planned_taken_kept_any),
    .symbols_planned_step_kept      (symbols_planned_step_kept),
    .symbols_planned_taken_ack      (symbols_planned_taken_ack),
    .symbols_planned_taken_ack_any  (symbols_planned_taken_ack_any),
    .symbols_planned_step_ack       (symbols_planned_step_ack),
    .symbols_planned_taken_csi1     (symbols_planned_taken_csi1),
    .symbols_planned_taken_csi1_any (symbols_planned_taken_csi1_any),
    .symbols_planned_step_csi1      (symbols_planned_step_csi1),
    .symbols_planned_taken_csi2     (symbols_planned_taken_csi2),
    .symbols_planned_taken_csi2_any (symbols_planned_taken_csi2_any),
    .symbols_planned_step_csi2      (symbols_planned_step_csi2),
    .layered_valid                  (elements_layered_valid),
    .layered_ready                  (elements_layered_ready),
    .layered_mod                    (elements_layered_mod),
    .layered_bad                    (elements_layered_bad),
    .layered_last                   (elements_layered_last),
    .layered_belongs_ack            (elements_layered_belongs_ack),
    .layered_belongs_csi1           (elements_layered_belongs_csi1),
    .layered_belongs_csi2           (elements_layered_belongs_csi2),
    .layered_belongs_data           (elements_layered_belongs_data),
    .layered_has_x                  (elements_layered_has_x),
    .layered_has_y                  (elements_layered_has_y)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal_term = (cfg_rb != 9'd0) && (cfg_rb[8:1] < 8'd137) && (cfg_symbols != 4'd0) &&
      (cfg_symbols < 4'd15) && (cfg_layers != 3'd0) && (cfg_layers < 3'd5) && (!cfg_mod[2] || (cfg_mod == 3'd7)) &&
      ((cfg_ack_bits[10:1] < 10'd853) || (cfg_ack_bits == 11'd1706)) &&
      ((cfg_csi1_bits[10:1] < 10'd853) || (cfg_csi1_bits == 11'd1706));
  assign cfg_illegal = !(cfg_illegal_term && ((cfg_csi2_bits[10:1] < 10'd853) || (cfg_csi2_bits == 11'd1706)) &&
      ((cfg_reserved[20:8] < 13'd5733) || (cfg_reserved == 21'h166500)) &&
      ((cfg_ack_length[20:8] < 13'd5733) || (cfg_ack_length == 21'h166500)) &&
      ((cfg_csi1_length[20:8] < 13'd5733) || (cfg_csi1_length == 21'h166500)) &&
      ((cfg_csi2_length[20:8] < 13'd5733) || (cfg_csi2_length == 21'h166500)));
  assign shares_shares_ready = (symbol_job_taken || symbol_job_ready) && (gold_job_taken || gold_job_ready);
  assign gold_job_ready = !gold_waiting_valid;
  assign gold_waiting_ready = !scrambler_loaded;
  assign elements_layered_ready = scrambler_sequenced_ready && scrambler_loaded;
  assign scrambler_gold_term = {(^{gold_waiting_c_init[25:23], gold_waiting_c_init[17:7], gold_waiting_c_init[5],
      gold_waiting_c_init[3:2], gold_waiting_c_init[0]}),
      (^{gold_waiting_c_init[30], gold_waiting_c_init[24:22], gold_waiting_c_init[16:6], gold_waiting_c_init[4],
      gold_waiting_c_init[0]}), (^{gold_waiting_c_init[30:29], gold_waiting_c_init[23:21], gold_waiting_c_init[15:5],
      gold_waiting_c_init[3:0]}), (^{gold_waiting_c_init[30:28], gold_waiting_c_init[22:20],
      gold_waiting_c_init[14:4]}), (^{gold_waiting_c_init[29:27], gold_waiting_c_init[21:19],
      gold_waiting_c_init[13:3]}), (^{gold_waiting_c_init[28:26], gold_waiting_c_init[20:18],
      gold_waiting_c_init[12:2]}), (^{gold_waiting_c_init[27:25], gold_waiting_c_init[19:17],
      gold_waiting_c_init[11:1]}), (^{gold_waiting_c_init[26:24], gold_waiting_c_init[18:16],
      gold_waiting_c_init[10:0]}), (^{gold_waiting_c_init[30], gold_waiting_c_init[25:23], gold_waiting_c_init[17:15],
      gold_waiting_c_init[9:3]}), (^{gold_waiting_c_init[29], gold_waiting_c_init[24:22], gold_waiting_c_init[16:14],
      gold_waiting_c_init[8:2]}), (^{gold_waiting_c_init[28], gold_waiting_c_init[23:21], gold_waiting_c_init[15:13],
      gold_waiting_c_init[7:1]}), (^{gold_waiting_c_init[27], gold_waiting_c_init[22:20], gold_waiting_c_init[14:12],
      gold_waiting_c_init[6:0]}), (^{gold_waiting_c_init[30], gold_waiting_c_init[26], gold_waiting_c_init[21:19],
      gold_waiting_c_init[13:11], gold_waiting_c_init[5:3]}),
      (^{gold_waiting_c_init[29], gold_waiting_c_init[25], gold_waiting_c_init[20:18], gold_waiting_c_init[12:10],
      gold_waiting_c_init[4:2]}), (^{gold_waiting_c_init[28], gold_waiting_c_init[24], gold_waiting_c_init[19:17],
      gold_waiting_c_init[11:9], gold_waiting_c_init[3:1]}),
      (^{gold_waiting_c_init[27], gold_waiting_c_init[23], gold_waiting_c_init[18:16], gold_waiting_c_init[10:8],
      gold_waiting_c_init[2:0]}), (^{gold_waiting_c_init[30], gold_waiting_c_init[26], gold_waiting_c_init[22],
      gold_waiting_c_init[17:15], gold_waiting_c_init[9:7], gold_waiting_c_init[2]}),
      (^{gold_waiting_c_init[29], gold_waiting_c_init[25], gold_waiting_c_init[21], gold_waiting_c_init[16:14],
      gold_waiting_c_init[8:6], gold_waiting_c_init[1]}),
      (^{gold_waiting_c_init[28], gold_waiting_c_init[24], gold_waiting_c_init[20], gold_waiting_c_init[15:13],
      gold_waiting_c_init[7:5], gold_waiting_c_init[0]}),
      (^{gold_waiting_c_init[30], gold_waiting_c_init[27], gold_waiting_c_init[23], gold_waiting_c_init[19],
      gold_waiting_c_init[14:12], gold_waiting_c_init[6:4], gold_waiting_c_init[2:0]}),
      (^{gold_waiting_c_init[30:29], gold_waiting_c_init[26], gold_waiting_c_init[22], gold_waiting_c_init[18],
      gold_waiting_c_init[13:11], gold_waiting_c_init[5:2]}),
      (^{gold_waiting_c_init[29:28], gold_waiting_c_init[25], gold_waiting_c_init[21], gold_waiting_c_init[17],
      gold_waiting_c_init[12:10], gold_waiting_c_init[4:1]}),
      (^{gold_waiting_c_init[28:27], gold_waiting_c_init[24], gold_waiting_c_init[20], gold_waiting_c_init[16],
      gold_waiting_c_init[11:9], gold_waiting_c_init[3:0]}),
      (^{gold_waiting_c_init[30], gold_waiting_c_init[27:26], gold_waiting_c_init[23], gold_waiting_c_init[19],
      gold_waiting_c_init[15], gold_waiting_c_init[10:8]}),
      (^{gold_waiting_c_init[29], gold_waiting_c_init[26:25], gold_waiting_c_init[22], gold_waiting_c_init[18],
      gold_waiting_c_init[14], gold_waiting_c_init[9:7]}),
      (^{gold_waiting_c_init[28], gold_waiting_c_init[25:24], gold_waiting_c_init[21], gold_waiting_c_init[17],
      gold_waiting_c_init[13], gold_waiting_c_init[8:6]}),
      (^{gold_waiting_c_init[27], gold_waiting_c_init[24:23], gold_waiting_c_init[20], gold_waiting_c_init[16],
      gold_waiting_c_init[12], gold_waiting_c_init[7:5]}),
      (^{gold_waiting_c_init[26], gold_waiting_c_init[23:22], gold_waiting_c_init[19], gold_waiting_c_init[15],
      gold_waiting_c_init[11], gold_waiting_c_init[6:4]}),
      (^{gold_waiting_c_init[25], gold_waiting_c_init[22:21], gold_waiting_c_init[18], gold_waiting_c_init[14],
      gold_waiting_c_init[10], gold_waiting_c_init[5:3]}),
      (^{gold_waiting_c_init[24], gold_waiting_c_init[21:20], gold_waiting_c_init[17], gold_waiting_c_init[13],
      gold_waiting_c_init[9], gold_waiting_c_init[4:2]}),
      (^{gold_waiting_c_init[23], gold_waiting_c_init[20:19], gold_waiting_c_init[16], gold_waiting_c_init[12],
      gold_waiting_c_init[8], gold_waiting_c_init[3:1]}), 31'h5e485840};
  assign scrambler_gold_term_2 = {(^scrambler_gold[35:32]), (^scrambler_gold[34:31]), scrambler_gold[61:33],
      (^{scrambler_gold[4], scrambler_gold[1]}), (^{scrambler_gold[3], scrambler_gold[0]}), scrambler_gold[30:2]};
  assign scrambler_gold_term_3 = {(^scrambler_gold[39:36]), (^scrambler_gold[38:35]), (^scrambler_gold[37:34]),
      (^scrambler_gold[36:33]), (^scrambler_gold[35:32]), (^scrambler_gold[34:31]), scrambler_gold[61:37],
      (^{scrambler_gold[8], scrambler_gold[5]}), (^{scrambler_gold[7], scrambler_gold[4]}),
      (^{scrambler_gold[6], scrambler_gold[3]}), (^{scrambler_gold[5], scrambler_gold[2]}),
      (^{scrambler_gold[4], scrambler_gold[1]}), (^{scrambler_gold[3], scrambler_gold[0]}), scrambler_gold[30:6]};
  assign scrambler_gold_term_4 = {(^scrambler_gold[41:38]), (^scrambler_gold[40:37]), (^scrambler_gold[39:36]),
      (^scrambler_gold[38:35]), (^scrambler_gold[37:34]), (^scrambler_gold[36:33]), (^scrambler_gold[35:32]),
      (^scrambler_gold[34:31]), scrambler_gold[61:39], (^{scrambler_gold[10], scrambler_gold[7]}),
      (^{scrambler_gold[9], scrambler_gold[6]}), (^{scrambler_gold[8], scrambler_gold[5]}),
      (^{scrambler_gold[7], scrambler_gold[4]}), (^{scrambler_gold[6], scrambler_gold[3]}),
      (^{scrambler_gold[5], scrambler_gold[2]}), (^{scrambler_gold[4], scrambler_gold[1]}),
      (^{scrambler_gold[3], scrambler_gold[0]}), scrambler_gold[30:8]};
  assign scrambler_sequenced_ready = slot_skid_empty;
  assign slot_skid_valid = (elements_layered_valid && scrambler_loaded) || !slot_skid_empty;

  always @(*) begin
    case (scrambler_job_mod)
      3'd0: slot_skid_held_sequence_choice = 8'd3;
      3'd1: slot_skid_held_sequence_choice = 8'd15;
      3'd2: slot_skid_held_sequence_choice = 8'd63;
      3'd3: slot_skid_held_sequence_choice = 8'd255;
      3'd4: slot_skid_held_sequence_choice = 8'd3;
      3'd5: slot_skid_held_sequence_choice = 8'd3;
      3'd6: slot_skid_held_sequence_choice = 8'd3;
      default: slot_skid_held_sequence_choice = 8'd1;
    endcase
  end

  assign slot_skid_mod = slot_skid_empty ? elements_layered_mod : slot_skid_held_mod;
  assign slot_skid_bad = slot_skid_empty ? elements_layered_bad : slot_skid_held_bad;
  assign slot_skid_last = slot_skid_empty ? elements_layered_last : slot_skid_held_last;
  assign slot_skid_belongs_ack = slot_skid_empty ? elements_layered_belongs_ack : slot_skid_held_belongs_ack;
  assign slot_skid_belongs_csi1 = slot_skid_empty ? elements_layered_belongs_csi1 : slot_skid_held_belongs_csi1;
  assign slot_skid_belongs_csi2 = slot_skid_empty ? elements_layered_belongs_csi2 : slot_skid_held_belongs_csi2;
  assign slot_skid_belongs_data = slot_skid_empty ? elements_layered_belongs_data : slot_skid_held_belongs_data;
  assign slot_skid_has_x = slot_skid_empty ? elements_layered_has_x : slot_skid_held_has_x;
  assign slot_skid_has_y = slot_skid_empty ? elements_layered_has_y : slot_skid_held_has_y;
  assign slot_skid_sequence = slot_skid_empty ?
      ((scrambler_gold[7:0] ^ scrambler_gold[38:31]) & slot_skid_held_sequence_choice) : slot_skid_held_sequence;
  assign slot_skid_ready = slot_ready || !slot_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign filled_listens = !filled_ended;
  assign slot_ready_term = !filled_listens || (in_valid && !(slot_last && !in_last));
  assign slot_ready = filled_ready && slot_ready_term;
  assign in_ready = filled_ready && slot_valid && filled_listens;
  assign filled_fault = filled_misfit || !filled_listens || (in_valid && slot_last && !in_last);

  always @(*) begin
    case (slot_mod)
      3'd0: used_lanes_choice = 4'd2;
      3'd1: used_lanes_choice = 4'd4;
      3'd2: used_lanes_choice = 4'd6;
      3'd3: used_lanes_choice = 4'd8;
      3'd4: used_lanes_choice = 4'd2;
      3'd5: used_lanes_choice = 4'd2;
      3'd6: used_lanes_choice = 4'd2;
      default: used_lanes_choice = 4'd1;
    endcase
  end

  always @(*) begin
    case (slot_mod)
      3'd0: used_lanes_choice_2 = 3'd1;
      3'd1: used_lanes_choice_2 = 3'd2;
      3'd2: used_lanes_choice_2 = 3'd3;
      3'd3: used_lanes_choice_2 = 3'd4;
      3'd4: used_lanes_choice_2 = 3'd1;
      3'd5: used_lanes_choice_2 = 3'd1;
      3'd6: used_lanes_choice_2 = 3'd1;
      default: used_lanes_choice_2 = 3'd0;
    endcase
  end

  always @(*) begin
    case (slot_mod)
      3'd1: used_lanes_choice_3 = 2'd1;
      3'd2: used_lanes_choice_3 = 2'd1;
      3'd3: used_lanes_choice_3 = 2'd2;
      default: used_lanes_choice_3 = 2'd0;
    endcase
  end

  always @(*) begin
    case (slot_mod)
      3'd0: used_lanes_choice_4 = 2'd2;
      3'd1: used_lanes_choice_4 = 2'd0;
      3'd2: used_lanes_choice_4 = 2'd2;
      3'd3: used_lanes_choice_4 = 2'd0;
      3'd4: used_lanes_choice_4 = 2'd2;
      3'd5: used_lanes_choice_4 = 2'd2;
      3'd6: used_lanes_choice_4 = 2'd2;
      default: used_lanes_choice_4 = 2'd1;
    endcase
  end

  always @(*) begin
    case (slot_mod)
      3'd1: used_lanes_choice_5 = 2'd1;
      3'd2: used_lanes_choice_5 = 2'd1;
      3'd3: used_lanes_choice_5 = 2'd2;
      default: used_lanes_choice_5 = 2'd0;
    endcase
  end

  always @(*) begin
    case (slot_mod)
      3'd3: used_lanes_choice_6 = 1'b1;
      default: used_lanes_choice_6 = 1'b0;
    endcase
  end

  always @(*) begin
    case (slot_mod)
      3'd0: used_lanes_choice_7 = 3'd2;
      3'd1: used_lanes_choice_7 = 3'd4;
      3'd2: used_lanes_choice_7 = 3'd6;
      3'd3: used_lanes_choice_7 = 3'd0;
      3'd4: used_lanes_choice_7 = 3'd2;
      3'd5: used_lanes_choice_7 = 3'd2;
      3'd6: used_lanes_choice_7 = 3'd2;
      default: used_lanes_choice_7 = 3'd1;
    endcase
  end

  always @(*) begin
    case (slot_mod)
      3'd3: used_lanes_choice_8 = 1'b1;
      default: used_lanes_choice_8 = 1'b0;
    endcase
  end

  always @(*) begin
    case (slot_mod)
      3'd0: used_lanes_choice_9 = 2'd1;
      3'd1: used_lanes_choice_9 = 2'd2;
      3'd2: used_lanes_choice_9 = 2'd3;
      3'd4: used_lanes_choice_9 = 2'd1;
      3'd5: used_lanes_choice_9 = 2'd1;
      3'd6: used_lanes_choice_9 = 2'd1;
      default: used_lanes_choice_9 = 2'd0;
    endcase
  end

  always @(*) begin
    case (slot_mod)
      3'd3: used_lanes_choice_10 = 1'b1;
      default: used_lanes_choice_10 = 1'b0;
    endcase
  end

  always @(*) begin
    case (slot_mod)
      3'd0: used_lanes_choice_11 = 3'd2;
      3'd1: used_lanes_choice_11 = 3'd4;
      3'd2: used_lanes_choice_11 = 3'd6;
      3'd3: used_lanes_choice_11 = 3'd0;
      3'd4: used_lanes_choice_11 = 3'd2;
      3'd5: used_lanes_choice_11 = 3'd2;
      3'd6: used_lanes_choice_11 = 3'd2;
      default: used_lanes_choice_11 = 3'd1;
    endcase
  end

  always @(*) begin
    case (slot_mod)
      3'd3: used_lanes_choice_12 = 1'b1;
      default: used_lanes_choice_12 = 1'b0;
    endcase
  end

  assign used_lanes = {used_lanes_choice_12, !(!used_lanes_choice_10 && (used_lanes_choice_11 < 3'd7)),
      !(!used_lanes_choice_8 && (used_lanes_choice_9 < 2'd3)), !(!used_lanes_choice_6 && (used_lanes_choice_7 < 3'd5)),
      (used_lanes_choice_5 != 2'd0), !((used_lanes_choice_3 == 2'd0) && (used_lanes_choice_4 < 2'd3)),
      (used_lanes_choice_2 != 3'd0), (used_lanes_choice != 4'd0)};
  assign filled_ready = symbol_ready || !symbol_valid;
  assign symbol_ready = descrambled_skid_empty;
  assign descrambled_skid_valid = symbol_valid || !descrambled_skid_empty;
  assign descrambled_skid_held_data_term = symbol_data[5:0] ^
      (symbol_flips[0] ? {((symbol_data[5:0] == 6'd32) || (symbol_data[4:0] != 5'd0)),
      ((symbol_data[5:0] == 6'd32) || (symbol_data[3:0] != 4'd0)),
      ((symbol_data[5:0] == 6'd32) || (symbol_data[2:0] != 3'd0)),
      ((symbol_data[5:0] == 6'd32) || (symbol_data[1:0] != 2'd0)), ((symbol_data[5:0] == 6'd32) || symbol_data[0]),
      (symbol_data[5:0] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_2 = symbol_data[11:6] ^
      (symbol_flips[1] ? {((symbol_data[11:6] == 6'd32) || (symbol_data[10:6] != 5'd0)),
      ((symbol_data[11:6] == 6'd32) || (symbol_data[9:6] != 4'd0)),
      ((symbol_data[11:6] == 6'd32) || (symbol_data[8:6] != 3'd0)),
      ((symbol_data[11:6] == 6'd32) || (symbol_data[7:6] != 2'd0)), ((symbol_data[11:6] == 6'd32) || symbol_data[6]),
      (symbol_data[11:6] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_3 = symbol_data[17:12] ^
      (symbol_flips[2] ? {((symbol_data[17:12] == 6'd32) || (symbol_data[16:12] != 5'd0)),
      ((symbol_data[17:12] == 6'd32) || (symbol_data[15:12] != 4'd0)),
      ((symbol_data[17:12] == 6'd32) || (symbol_data[14:12] != 3'd0)),
      ((symbol_data[17:12] == 6'd32) || (symbol_data[13:12] != 2'd0)),
      ((symbol_data[17:12] == 6'd32) || symbol_data[12]), (symbol_data[17:12] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_4 = symbol_data[23:18] ^
      (symbol_flips[3] ? {((symbol_data[23:18] == 6'd32) || (symbol_data[22:18] != 5'd0)),
      ((symbol_data[23:18] == 6'd32) || (symbol_data[21:18] != 4'd0)),
      ((symbol_data[23:18] == 6'd32) || (symbol_data[20:18] != 3'd0)),
      ((symbol_data[23:18] == 6'd32) || (symbol_data[19:18] != 2'd0)),
      ((symbol_data[23:18] == 6'd32) || symbol_data[18]), (symbol_data[23:18] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_5 = symbol_data[29:24] ^
      (symbol_flips[4] ? {((symbol_data[29:24] == 6'd32) || (symbol_data[28:24] != 5'd0)),
      ((symbol_data[29:24] == 6'd32) || (symbol_data[27:24] != 4'd0)),
      ((symbol_data[29:24] == 6'd32) || (symbol_data[26:24] != 3'd0)),
      ((symbol_data[29:24] == 6'd32) || (symbol_data[25:24] != 2'd0)),
      ((symbol_data[29:24] == 6'd32) || symbol_data[24]), (symbol_data[29:24] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_6 = symbol_data[35:30] ^
      (symbol_flips[5] ? {((symbol_data[35:30] == 6'd32) || (symbol_data[34:30] != 5'd0)),
      ((symbol_data[35:30] == 6'd32) || (symbol_data[33:30] != 4'd0)),
      ((symbol_data[35:30] == 6'd32) || (symbol_data[32:30] != 3'd0)),
      ((symbol_data[35:30] == 6'd32) || (symbol_data[31:30] != 2'd0)),
      ((symbol_data[35:30] == 6'd32) || symbol_data[30]), (symbol_data[35:30] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_7 = symbol_data[41:36] ^
      (symbol_flips[6] ? {((symbol_data[41:36] == 6'd32) || (symbol_data[40:36] != 5'd0)),
      ((symbol_data[41:36] == 6'd32) || (symbol_data[39:36] != 4'd0)),
      ((symbol_data[41:36] == 6'd32) || (symbol_data[38:36] != 3'd0)),
      ((symbol_data[41:36] == 6'd32) || (symbol_data[37:36] != 2'd0)),
      ((symbol_data[41:36] == 6'd32) || symbol_data[36]), (symbol_data[41:36] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_8 = symbol_data[47:42] ^
      (symbol_flips[7] ? {((symbol_data[47:42] == 6'd32) || (symbol_data[46:42] != 5'd0)),
      ((symbol_data[47:42] == 6'd32) || (symbol_data[45:42] != 4'd0)),
      ((symbol_data[47:42] == 6'd32) || (symbol_data[44:42] != 3'd0)),
      ((symbol_data[47:42] == 6'd32) || (symbol_data[43:42] != 2'd0)),
      ((symbol_data[47:42] == 6'd32) || symbol_data[42]), (symbol_data[47:42] == 6'd32)} : 6'd0);
  assign descrambled_skid_held_data_term_9 =
      {descrambled_skid_held_data_term_8, descrambled_skid_held_data_term_7, descrambled_skid_held_data_term_6,
      descrambled_skid_held_data_term_5, descrambled_skid_held_data_term_4, descrambled_skid_held_data_term_3,
      descrambled_skid_held_data_term_2, descrambled_skid_held_data_term};
  assign descrambled_skid_mod = descrambled_skid_empty ? symbol_mod : descrambled_skid_held_mod;
  assign descrambled_skid_bad = descrambled_skid_empty ? symbol_bad : descrambled_skid_held_bad;
  assign descrambled_skid_last = descrambled_skid_empty ? symbol_last : descrambled_skid_held_last;
  assign descrambled_skid_belongs_ack = descrambled_skid_empty ? symbol_belongs_ack : descrambled_skid_held_belongs_ack;
  assign descrambled_skid_belongs_csi1 = descrambled_skid_empty ? symbol_belongs_csi1 :
      descrambled_skid_held_belongs_csi1;
  assign descrambled_skid_belongs_csi2 = descrambled_skid_empty ? symbol_belongs_csi2 :
      descrambled_skid_held_belongs_csi2;
  assign descrambled_skid_belongs_data = descrambled_skid_empty ? symbol_belongs_data :
      descrambled_skid_held_belongs_data;
  assign descrambled_skid_data = descrambled_skid_empty ? descrambled_skid_held_data_term_9 :
      descrambled_skid_held_data;
  assign descrambled_skid_ready = descrambled_ready || !descrambled_valid;
  assign closes_is_final = closes == descrambled_last;
  assign descrambled_ready = closes_ready && closes_is_final;
  assign data_copy_ready = out_skid_empty;
  assign out_skid_valid = (descrambled_valid && !data_copy_taken &&
      (closes || (!closes && descrambled_belongs_data && data_waits))) || !out_skid_empty;

  always @(*) begin
    case (descrambled_mod)
      3'd0: out_skid_held_count_choice = 4'd2;
      3'd1: out_skid_held_count_choice = 4'd4;
      3'd2: out_skid_held_count_choice = 4'd6;
      3'd3: out_skid_held_count_choice = 4'd8;
      3'd4: out_skid_held_count_choice = 4'd2;
      3'd5: out_skid_held_count_choice = 4'd2;
      3'd6: out_skid_held_count_choice = 4'd2;
      default: out_skid_held_count_choice = 4'd1;
    endcase
  end

  assign out_skid_bad = out_skid_empty ? (descrambled_bad && descrambled_last && closes_is_final) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? (descrambled_last && closes_is_final) : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? data_symbol : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? (data_waits ? out_skid_held_count_choice : 4'd0) : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = out_data;
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;
  assign ack_copy_ready = out_ack_skid_empty;
  assign out_ack_skid_valid = (descrambled_valid && !ack_copy_taken &&
      (closes || (!closes && descrambled_belongs_ack && ack_waits))) || !out_ack_skid_empty;

  always @(*) begin
    case (descrambled_mod)
      3'd0: out_ack_skid_held_count_choice = 4'd2;
      3'd1: out_ack_skid_held_count_choice = 4'd4;
      3'd2: out_ack_skid_held_count_choice = 4'd6;
      3'd3: out_ack_skid_held_count_choice = 4'd8;
      3'd4: out_ack_skid_held_count_choice = 4'd2;
      3'd5: out_ack_skid_held_count_choice = 4'd2;
      3'd6: out_ack_skid_held_count_choice = 4'd2;
      default: out_ack_skid_held_count_choice = 4'd1;
    endcase
  end

  assign out_ack_skid_bad = out_ack_skid_empty ? (descrambled_bad && descrambled_last && closes_is_final) :
      out_ack_skid_held_bad;
  assign out_ack_skid_last = out_ack_skid_empty ? (descrambled_last && closes_is_final) : out_ack_skid_held_last;
  assign out_ack_skid_data = out_ack_skid_empty ? ack_symbol : out_ack_skid_held_data;
  assign out_ack_skid_count = out_ack_skid_empty ? (ack_waits ? out_ack_skid_held_count_choice : 4'd0) :
      out_ack_skid_held_count;
  assign out_ack_skid_ready = out_ack_ready || !out_ack_valid;
  assign m_axis_ack_tvalid = out_ack_valid;
  assign out_ack_ready = m_axis_ack_tready;
  assign m_axis_ack_tdata = out_ack_data;
  assign m_axis_ack_tlast = out_ack_last;
  assign m_axis_ack_tuser = {out_ack_count, out_ack_bad};
  assign csi1_copy_ready = out_csi1_skid_empty;
  assign out_csi1_skid_valid = (descrambled_valid && !csi1_copy_taken &&
      (closes || (!closes && descrambled_belongs_csi1 && csi1_waits))) || !out_csi1_skid_empty;

  always @(*) begin
    case (descrambled_mod)
      3'd0: out_csi1_skid_held_count_choice = 4'd2;
      3'd1: out_csi1_skid_held_count_choice = 4'd4;
      3'd2: out_csi1_skid_held_count_choice = 4'd6;
      3'd3: out_csi1_skid_held_count_choice = 4'd8;
      3'd4: out_csi1_skid_held_count_choice = 4'd2;
      3'd5: out_csi1_skid_held_count_choice = 4'd2;
      3'd6: out_csi1_skid_held_count_choice = 4'd2;
      default: out_csi1_skid_held_count_choice = 4'd1;
    endcase
  end

  assign out_csi1_skid_bad = out_csi1_skid_empty ? (descrambled_bad && descrambled_last && closes_is_final) :
      out_csi1_skid_held_bad;
  assign out_csi1_skid_last = out_csi1_skid_empty ? (descrambled_last && closes_is_final) : out_csi1_skid_held_last;
  assign out_csi1_skid_data = out_csi1_skid_empty ? csi1_symbol : out_csi1_skid_held_data;
  assign out_csi1_skid_count = out_csi1_skid_empty ? (csi1_waits ? out_csi1_skid_held_count_choice : 4'd0) :
      out_csi1_skid_held_count;
  assign out_csi1_skid_ready = out_csi1_ready || !out_csi1_valid;
  assign m_axis_csi1_tvalid = out_csi1_valid;
  assign out_csi1_ready = m_axis_csi1_tready;
  assign m_axis_csi1_tdata = out_csi1_data;
  assign m_axis_csi1_tlast = out_csi1_last;
  assign m_axis_csi1_tuser = {out_csi1_count, out_csi1_bad};
  assign closes_ready = (data_copy_taken || data_copy_ready) && (ack_copy_taken || ack_copy_ready) &&
      (csi1_copy_taken || csi1_copy_ready) && (csi2_copy_taken || csi2_copy_ready);
  assign csi2_copy_ready = out_csi2_skid_empty;
  assign out_csi2_skid_valid = (descrambled_valid && !csi2_copy_taken &&
      (closes || (!closes && descrambled_belongs_csi2 && csi2_waits))) || !out_csi2_skid_empty;

  always @(*) begin
    case (descrambled_mod)
      3'd0: out_csi2_skid_held_count_choice = 4'd2;
      3'd1: out_csi2_skid_held_count_choice = 4'd4;
      3'd2: out_csi2_skid_held_count_choice = 4'd6;
      3'd3: out_csi2_skid_held_count_choice = 4'd8;
      3'd4: out_csi2_skid_held_count_choice = 4'd2;
      3'd5: out_csi2_skid_held_count_choice = 4'd2;
      3'd6: out_csi2_skid_held_count_choice = 4'd2;
      default: out_csi2_skid_held_count_choice = 4'd1;
    endcase
  end

  assign out_csi2_skid_bad = out_csi2_skid_empty ? (descrambled_bad && descrambled_last && closes_is_final) :
      out_csi2_skid_held_bad;
  assign out_csi2_skid_last = out_csi2_skid_empty ? (descrambled_last && closes_is_final) : out_csi2_skid_held_last;
  assign out_csi2_skid_data = out_csi2_skid_empty ? csi2_symbol : out_csi2_skid_held_data;
  assign out_csi2_skid_count = out_csi2_skid_empty ? (csi2_waits ? out_csi2_skid_held_count_choice : 4'd0) :
      out_csi2_skid_held_count;
  assign out_csi2_skid_ready = out_csi2_ready || !out_csi2_valid;
  assign m_axis_csi2_tvalid = out_csi2_valid;
  assign out_csi2_ready = m_axis_csi2_tready;
  assign m_axis_csi2_tdata = out_csi2_data;
  assign m_axis_csi2_tlast = out_csi2_last;
  assign m_axis_csi2_tuser = {out_csi2_count, out_csi2_bad};

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      symbol_job_taken <= 1'b0;
      gold_job_taken <= 1'b0;
      gold_waiting_valid <= 1'b0;
      scrambler_loaded <= 1'b0;
      slot_skid_empty <= 1'b1;
      slot_valid <= 1'b0;
      in_empty <= 1'b1;
      filled_misfit <= 1'b0;
      filled_ended <= 1'b0;
      symbol_valid <= 1'b0;
      descrambled_skid_empty <= 1'b1;
      descrambled_valid <= 1'b0;
      closes <= 1'b0;
      data_copy_taken <= 1'b0;
      data_waits <= 1'b0;
      data_symbol <= 48'h0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
      ack_copy_taken <= 1'b0;
      ack_waits <= 1'b0;
      ack_symbol <= 48'h0;
      out_ack_skid_empty <= 1'b1;
      out_ack_valid <= 1'b0;
      csi1_copy_taken <= 1'b0;
      csi1_waits <= 1'b0;
      csi1_symbol <= 48'h0;
      out_csi1_skid_empty <= 1'b1;
      out_csi1_valid <= 1'b0;
      csi2_copy_taken <= 1'b0;
      csi2_waits <= 1'b0;
      csi2_symbol <= 48'h0;
      out_csi2_skid_empty <= 1'b1;
      out_csi2_valid <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      symbol_job_taken <= shares_shares_fault_known && (symbol_job_taken || symbol_job_ready) && !shares_shares_ready;
      gold_job_taken <= shares_shares_fault_known && (gold_job_taken || gold_job_ready) && !shares_shares_ready;
      gold_waiting_valid <= gold_waiting_valid ? !gold_waiting_ready : (shares_shares_fault_known && !gold_job_taken);
      scrambler_loaded <= scrambler_loaded ? !(elements_layered_valid && scrambler_loaded &&
          scrambler_sequenced_ready && elements_layered_last) : gold_waiting_valid;
      slot_skid_empty <= slot_skid_ready || !slot_skid_valid;
      if (slot_skid_ready) slot_valid <= slot_skid_valid;
      in_empty <= in_ready || !in_valid;
      if (slot_valid) filled_misfit <= filled_fault;
      if (in_valid && in_ready) filled_ended <= in_last;
      if (slot_valid && slot_ready_term && filled_ready && slot_last) begin
        filled_ended <= 1'b0;
        filled_misfit <= 1'b0;
      end
      if (filled_ready) symbol_valid <= slot_valid && slot_ready_term;
      descrambled_skid_empty <= descrambled_skid_ready || !descrambled_skid_valid;
      if (descrambled_skid_ready) descrambled_valid <= descrambled_skid_valid;
      if (descrambled_valid && closes_ready) closes <= !closes_is_final && !closes;
      data_copy_taken <= descrambled_valid && (data_copy_taken || data_copy_ready) && !closes_ready;
      if (descrambled_valid && !data_copy_taken && data_copy_ready &&
          ((!closes && descrambled_belongs_data) || closes)) begin
        data_waits <= !closes && descrambled_belongs_data;
        data_symbol <= !(closes || descrambled_belongs_ack) ? descrambled_data : 48'h0;
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
      ack_copy_taken <= descrambled_valid && (ack_copy_taken || ack_copy_ready) && !closes_ready;
      if (descrambled_valid && !ack_copy_taken && ack_copy_ready &&
          ((!closes && descrambled_belongs_ack) || closes)) begin
        ack_waits <= !closes && descrambled_belongs_ack;
        ack_symbol <= !closes ? descrambled_data : 48'h0;
      end
      out_ack_skid_empty <= out_ack_skid_ready || !out_ack_skid_valid;
      if (out_ack_skid_ready) out_ack_valid <= out_ack_skid_valid;
      csi1_copy_taken <= descrambled_valid && (csi1_copy_taken || csi1_copy_ready) && !closes_ready;
      if (descrambled_valid && !csi1_copy_taken && csi1_copy_ready &&
          ((!closes && descrambled_belongs_csi1) || closes)) begin
        csi1_waits <= !closes && descrambled_belongs_csi1;
        csi1_symbol <= !(closes || descrambled_belongs_ack) ? descrambled_data : 48'h0;
      end
      out_csi1_skid_empty <= out_csi1_skid_ready || !out_csi1_skid_valid;
      if (out_csi1_skid_ready) out_csi1_valid <= out_csi1_skid_valid;
      csi2_copy_taken <= descrambled_valid && (csi2_copy_taken || csi2_copy_ready) && !closes_ready;
      if (descrambled_valid && !csi2_copy_taken && csi2_copy_ready &&
          ((!closes && descrambled_belongs_csi2) || closes)) begin
        csi2_waits <= !closes && descrambled_belongs_csi2;
        csi2_symbol <= !(closes || descrambled_belongs_ack) ? descrambled_data : 48'h0;
      end
      out_csi2_skid_empty <= out_csi2_skid_ready || !out_csi2_skid_valid;
      if (out_csi2_skid_ready) out_csi2_valid <= out_csi2_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_rb <= s_axis_cfg_tdata[8:0];
      cfg_symbols <= s_axis_cfg_tdata[12:9];
      cfg_dmrs <= s_axis_cfg_tdata[26:13];
      cfg_dmrs_data <= s_axis_cfg_tdata[28:27];
      cfg_layers <= s_axis_cfg_tdata[31:29];
      cfg_mod <= s_axis_cfg_tdata[34:32];
      cfg_ack_bits <= s_axis_cfg_tdata[45:35];
      cfg_csi1_bits <= s_axis_cfg_tdata[56:46];
      cfg_csi2_bits <= s_axis_cfg_tdata[67:57];
      cfg_reserved <= s_axis_cfg_tdata[88:68];
      cfg_scramble <= s_axis_cfg_tdata[89];
      cfg_c_init <= s_axis_cfg_tdata[120:90];
      cfg_ack_length <= s_axis_cfg_tdata[141:121];
      cfg_csi1_length <= s_axis_cfg_tdata[162:142];
      cfg_csi2_length <= s_axis_cfg_tdata[183:163];
    end
    if (!gold_waiting_valid) begin
      gold_waiting_mod <= cfg_mod;
      gold_waiting_scramble <= cfg_scramble;
      gold_waiting_c_init <= cfg_c_init;
    end
    if (!scrambler_loaded) scrambler_job_mod <= gold_waiting_mod;
    if (!scrambler_loaded) begin
      scrambler_gold <= gold_waiting_scramble ? scrambler_gold_term : 62'h0;
    end else if (elements_layered_valid && scrambler_loaded && scrambler_sequenced_ready) begin
      case (scrambler_job_mod)
        3'd0: scrambler_gold <= scrambler_gold_term_2;
        3'd1: scrambler_gold <= {(^scrambler_gold[37:34]), (^scrambler_gold[36:33]), (^scrambler_gold[35:32]),
            (^scrambler_gold[34:31]), scrambler_gold[61:35], (^{scrambler_gold[6], scrambler_gold[3]}),
            (^{scrambler_gold[5], scrambler_gold[2]}), (^{scrambler_gold[4], scrambler_gold[1]}),
            (^{scrambler_gold[3], scrambler_gold[0]}), scrambler_gold[30:4]};
        3'd2: scrambler_gold <= scrambler_gold_term_3;
        3'd3: scrambler_gold <= scrambler_gold_term_4;
        3'd4: scrambler_gold <= scrambler_gold_term_2;
        3'd5: scrambler_gold <= scrambler_gold_term_2;
        3'd6: scrambler_gold <= scrambler_gold_term_2;
        default: scrambler_gold <= {(^scrambler_gold[34:31]), scrambler_gold[61:32],
            (^{scrambler_gold[3], scrambler_gold[0]}), scrambler_gold[30:1]};
      endcase
    end
    if (slot_skid_empty) begin
      slot_skid_held_mod <= elements_layered_mod;
      slot_skid_held_bad <= elements_layered_bad;
      slot_skid_held_last <= elements_layered_last;
      slot_skid_held_belongs_ack <= elements_layered_belongs_ack;
      slot_skid_held_belongs_csi1 <= elements_layered_belongs_csi1;
      slot_skid_held_belongs_csi2 <= elements_layered_belongs_csi2;
      slot_skid_held_belongs_data <= elements_layered_belongs_data;
      slot_skid_held_has_x <= elements_layered_has_x;
      slot_skid_held_has_y <= elements_layered_has_y;
      slot_skid_held_sequence <= (scrambler_gold[7:0] ^ scrambler_gold[38:31]) & slot_skid_held_sequence_choice;
    end
    if (slot_skid_ready) begin
      slot_mod <= slot_skid_mod;
      slot_bad <= slot_skid_bad;
      slot_last <= slot_skid_last;
      slot_belongs_ack <= slot_skid_belongs_ack;
      slot_belongs_csi1 <= slot_skid_belongs_csi1;
      slot_belongs_csi2 <= slot_skid_belongs_csi2;
      slot_belongs_data <= slot_skid_belongs_data;
      slot_has_x <= slot_skid_has_x;
      slot_has_y <= slot_skid_has_y;
      slot_sequence <= slot_skid_sequence;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (filled_ready) begin
      symbol_mod <= slot_mod;
      symbol_bad <= slot_bad || filled_fault;
      symbol_last <= slot_last;
      symbol_belongs_ack <= slot_belongs_ack;
      symbol_belongs_csi1 <= slot_belongs_csi1;
      symbol_belongs_csi2 <= slot_belongs_csi2;
      symbol_belongs_data <= slot_belongs_data;
      symbol_data <= {((!filled_ended && used_lanes[7]) ? in_data[47:42] : 6'd0),
          ((!filled_ended && used_lanes[6]) ? in_data[41:36] : 6'd0),
          ((!filled_ended && used_lanes[5]) ? in_data[35:30] : 6'd0),
          ((!filled_ended && used_lanes[4]) ? in_data[29:24] : 6'd0),
          ((!filled_ended && used_lanes[3]) ? in_data[23:18] : 6'd0),
          ((!filled_ended && used_lanes[2]) ? in_data[17:12] : 6'd0),
          ((!filled_ended && used_lanes[1]) ? in_data[11:6] : 6'd0),
          ((!filled_ended && used_lanes[0]) ? in_data[5:0] : 6'd0)};
      symbol_flips <= {(!slot_has_x && slot_sequence[7]), (!slot_has_x && slot_sequence[6]),
          (!slot_has_x && slot_sequence[5]), (!slot_has_x && slot_sequence[4]), (!slot_has_x && slot_sequence[3]),
          (!slot_has_x && slot_sequence[2]), (slot_has_y ? slot_sequence[0] : slot_sequence[1]), slot_sequence[0]};
    end
    if (descrambled_skid_empty) begin
      descrambled_skid_held_mod <= symbol_mod;
      descrambled_skid_held_bad <= symbol_bad;
      descrambled_skid_held_last <= symbol_last;
      descrambled_skid_held_belongs_ack <= symbol_belongs_ack;
      descrambled_skid_held_belongs_csi1 <= symbol_belongs_csi1;
      descrambled_skid_held_belongs_csi2 <= symbol_belongs_csi2;
      descrambled_skid_held_belongs_data <= symbol_belongs_data;
      descrambled_skid_held_data <= descrambled_skid_held_data_term_9;
    end
    if (descrambled_skid_ready) begin
      descrambled_mod <= descrambled_skid_mod;
      descrambled_bad <= descrambled_skid_bad;
      descrambled_last <= descrambled_skid_last;
      descrambled_belongs_ack <= descrambled_skid_belongs_ack;
      descrambled_belongs_csi1 <= descrambled_skid_belongs_csi1;
      descrambled_belongs_csi2 <= descrambled_skid_belongs_csi2;
      descrambled_belongs_data <= descrambled_skid_belongs_data;
      descrambled_data <= descrambled_skid_data;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= descrambled_bad && descrambled_last && closes_is_final;
      out_skid_held_last <= descrambled_last && closes_is_final;
      out_skid_held_data <= data_symbol;
      out_skid_held_count <= data_waits ? out_skid_held_count_choice : 4'd0;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
      out_count <= out_skid_count;
    end
    if (out_ack_skid_empty) begin
      out_ack_skid_held_bad <= descrambled_bad && descrambled_last && closes_is_final;
      out_ack_skid_held_last <= descrambled_last && closes_is_final;
      out_ack_skid_held_data <= ack_symbol;
      out_ack_skid_held_count <= ack_waits ? out_ack_skid_held_count_choice : 4'd0;
    end
    if (out_ack_skid_ready) begin
      out_ack_bad <= out_ack_skid_bad;
      out_ack_last <= out_ack_skid_last;
      out_ack_data <= out_ack_skid_data;
      out_ack_count <= out_ack_skid_count;
    end
    if (out_csi1_skid_empty) begin
      out_csi1_skid_held_bad <= descrambled_bad && descrambled_last && closes_is_final;
      out_csi1_skid_held_last <= descrambled_last && closes_is_final;
      out_csi1_skid_held_data <= csi1_symbol;
      out_csi1_skid_held_count <= csi1_waits ? out_csi1_skid_held_count_choice : 4'd0;
    end
    if (out_csi1_skid_ready) begin
      out_csi1_bad <= out_csi1_skid_bad;
      out_csi1_last <= out_csi1_skid_last;
      out_csi1_data <= out_csi1_skid_data;
      out_csi1_count <= out_csi1_skid_count;
    end
    if (out_csi2_skid_empty) begin
      out_csi2_skid_held_bad <= descrambled_bad && descrambled_last && closes_is_final;
      out_csi2_skid_held_last <= descrambled_last && closes_is_final;
      out_csi2_skid_held_data <= csi2_symbol;
      out_csi2_skid_held_count <= csi2_waits ? out_csi2_skid_held_count_choice : 4'd0;
    end
    if (out_csi2_skid_ready) begin
      out_csi2_bad <= out_csi2_skid_bad;
      out_csi2_last <= out_csi2_skid_last;
      out_csi2_data <= out_csi2_skid_data;
      out_csi2_count <= out_csi2_skid_count;
    end
  end
endmodule

// Turns the coded lengths into REs.
// Described in SharePlanner.java.
module harqgen_nr_ulsch_demux_shares (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire [3:0]  cfg_symbols,
  input  wire [13:0] cfg_dmrs,
  input  wire [1:0]  cfg_dmrs_data,
  input  wire [2:0]  cfg_layers,
  input  wire [2:0]  cfg_mod,
  input  wire [10:0] cfg_ack_bits,
  input  wire [20:0] cfg_reserved,
  input  wire [20:0] cfg_ack_length,
  input  wire [20:0] cfg_csi1_length,
  input  wire [20:0] cfg_csi2_length,
  input  wire        cfg_illegal,
  // shares_*
  output reg         shares_ack_alone,
  output reg  [20:0] shares_kept_quotient,
  output reg  [20:0] shares_ack_quotient,
  output reg  [20:0] shares_csi1_quotient,
  output reg  [20:0] shares_csi2_quotient,
  output reg  [13:0] shares_occupied,
  output reg         shares_fault_known,
  output reg         shares_fault,
  input  wire        shares_ready
);

  reg         shares_illegal_known;
  reg         shares_illegal;
  reg         shares_symbol_bits_known;
  reg  [3:0]  shares_symbol_bits;
  reg  [6:0]  shares_element_bits;
  reg  [1:0]  shares_element_bits_steps;
  reg         shares_element_bits_known;
  reg         shares_element_bits_running;
  reg         shares_ack_alone_known;
  reg  [5:0]  shares_kept_remainder;
  wire [6:0]  shares_kept_trial;
  reg  [4:0]  shares_kept_steps;
  reg         shares_kept_known;
  reg         shares_kept_running;
  reg  [5:0]  shares_ack_remainder;
  wire [6:0]  shares_ack_trial;
  reg  [4:0]  shares_ack_steps;
  reg         shares_ack_known;
  reg         shares_ack_running;
  reg  [5:0]  shares_csi1_remainder;
  wire [6:0]  shares_csi1_trial;
  reg  [4:0]  shares_csi1_steps;
  reg         shares_csi1_known;
  reg         shares_csi1_running;
  reg  [5:0]  shares_csi2_remainder;
  wire [6:0]  shares_csi2_trial;
  reg  [4:0]  shares_csi2_steps;
  reg         shares_csi2_known;
  reg         shares_csi2_running;
  reg         shares_occupied_known;
  wire [13:0] shares_occupied_term;
  wire        shares_fault_term;

  assign shares_kept_trial = {shares_kept_remainder, shares_kept_quotient[20]} - {1'b0, shares_element_bits[5:0]};
  assign shares_ack_trial = {shares_ack_remainder, shares_ack_quotient[20]} - {1'b0, shares_element_bits[5:0]};
  assign shares_csi1_trial = {shares_csi1_remainder, shares_csi1_quotient[20]} - {1'b0, shares_element_bits[5:0]};
  assign shares_csi2_trial = {shares_csi2_remainder, shares_csi2_quotient[20]} - {1'b0, shares_element_bits[5:0]};
  assign shares_occupied_term = {(cfg_symbols[3:1] >= 3'd7), (cfg_symbols >= 4'd13), (cfg_symbols[3:2] >= 2'd3),
      (cfg_symbols >= 4'd11), (cfg_symbols[3:1] >= 3'd5), (cfg_symbols >= 4'd9), cfg_symbols[3],
      !(!cfg_symbols[3] && (cfg_symbols[2:0] < 3'd7)), !(!cfg_symbols[3] && (cfg_symbols[2:1] < 2'd3)),
      !(!cfg_symbols[3] && (cfg_symbols[2:0] < 3'd5)), (cfg_symbols[3:2] != 2'd0),
      !((cfg_symbols[3:2] == 2'd0) && (cfg_symbols[1:0] < 2'd3)), (cfg_symbols[3:1] != 3'd0), (cfg_symbols != 4'd0)};
  assign shares_fault_term = shares_illegal || (shares_kept_remainder != 6'd0) ||
      (shares_kept_quotient[20:16] != 5'd0) || (shares_ack_remainder != 6'd0) || (shares_ack_quotient[20:16] != 5'd0) ||
      (shares_csi1_remainder != 6'd0) || (shares_csi1_quotient[20:16] != 5'd0) || (shares_csi2_remainder != 6'd0) ||
      (shares_csi2_quotient[20:16] != 5'd0) || (shares_ack_alone && (shares_kept_quotient[15:0] != 16'd0));
  assign cfg_ready = shares_fault_known && shares_ready;

  always @(posedge clk) begin
    if (rst) begin
      shares_illegal_known <= 1'b0;
      shares_symbol_bits_known <= 1'b0;
      shares_element_bits_running <= 1'b0;
      shares_element_bits_known <= 1'b0;
      shares_ack_alone_known <= 1'b0;
      shares_kept_running <= 1'b0;
      shares_kept_known <= 1'b0;
      shares_ack_running <= 1'b0;
      shares_ack_known <= 1'b0;
      shares_csi1_running <= 1'b0;
      shares_csi1_known <= 1'b0;
      shares_csi2_running <= 1'b0;
      shares_csi2_known <= 1'b0;
      shares_occupied_known <= 1'b0;
      shares_fault_known <= 1'b0;
    end else begin
      shares_illegal_known <= cfg_valid && !cfg_ready;
      shares_symbol_bits_known <= shares_illegal_known && !cfg_ready;
      shares_element_bits_running <= shares_symbol_bits_known && !cfg_ready;
      shares_element_bits_known <= shares_element_bits_running &&
          (shares_element_bits_known || (shares_element_bits_steps == 2'd2)) && !cfg_ready;
      shares_ack_alone_known <= shares_element_bits_known && !cfg_ready;
      shares_kept_running <= shares_ack_alone_known && !cfg_ready;
      shares_kept_known <= shares_kept_running && (shares_kept_known || (shares_kept_steps == 5'd20)) && !cfg_ready;
      shares_ack_running <= shares_kept_known && !cfg_ready;
      shares_ack_known <= shares_ack_running && (shares_ack_known || (shares_ack_steps == 5'd20)) && !cfg_ready;
      shares_csi1_running <= shares_ack_known && !cfg_ready;
      shares_csi1_known <= shares_csi1_running && (shares_csi1_known || (shares_csi1_steps == 5'd20)) && !cfg_ready;
      shares_csi2_running <= shares_csi1_known && !cfg_ready;
      shares_csi2_known <= shares_csi2_running && (shares_csi2_known || (shares_csi2_steps == 5'd20)) && !cfg_ready;
      shares_occupied_known <= shares_csi2_known && !cfg_ready;
      shares_fault_known <= shares_occupied_known && !cfg_ready;
    end
  end

  always @(posedge clk) begin
    shares_illegal <= cfg_illegal;
    case (cfg_mod)
      3'd0: shares_symbol_bits <= 4'd2;
      3'd1: shares_symbol_bits <= 4'd4;
      3'd2: shares_symbol_bits <= 4'd6;
      3'd3: shares_symbol_bits <= 4'd8;
      3'd4: shares_symbol_bits <= 4'd2;
      3'd5: shares_symbol_bits <= 4'd2;
      3'd6: shares_symbol_bits <= 4'd2;
      default: shares_symbol_bits <= 4'd1;
    endcase
    if (!shares_element_bits_running) begin
      shares_element_bits_steps <= 2'd0;
      shares_element_bits <= {4'd0, cfg_layers};
    end else if (!shares_element_bits_known) begin
      shares_element_bits_steps <= shares_element_bits_steps + 2'd1;
      shares_element_bits <= {({1'b0, shares_element_bits[6:3]} +
          {1'b0, (shares_element_bits[0] ? shares_symbol_bits : 4'd0)}), shares_element_bits[2:1]};
    end
    shares_ack_alone <= !((cfg_ack_bits[10:2] == 9'd0) && (cfg_ack_bits[1:0] < 2'd3));
    if (!shares_kept_running) begin
      shares_kept_steps <= 5'd0;
      shares_kept_quotient <= cfg_reserved;
      shares_kept_remainder <= 6'd0;
    end else if (!shares_kept_known) begin
      shares_kept_steps <= shares_kept_steps + 5'd1;
      shares_kept_quotient <= {shares_kept_quotient[19:0], !shares_kept_trial[6]};
      shares_kept_remainder <= shares_kept_trial[6] ? {shares_kept_remainder[4:0], shares_kept_quotient[20]} :
          shares_kept_trial[5:0];
    end
    if (!shares_ack_running) begin
      shares_ack_steps <= 5'd0;
      shares_ack_quotient <= cfg_ack_length;
      shares_ack_remainder <= 6'd0;
    end else if (!shares_ack_known) begin
      shares_ack_steps <= shares_ack_steps + 5'd1;
      shares_ack_quotient <= {shares_ack_quotient[19:0], !shares_ack_trial[6]};
      shares_ack_remainder <= shares_ack_trial[6] ? {shares_ack_remainder[4:0], shares_ack_quotient[20]} :
          shares_ack_trial[5:0];
    end
    if (!shares_csi1_running) begin
      shares_csi1_steps <= 5'd0;
      shares_csi1_quotient <= cfg_csi1_length;
      shares_csi1_remainder <= 6'd0;
    end else if (!shares_csi1_known) begin
      shares_csi1_steps <= shares_csi1_steps + 5'd1;
      shares_csi1_quotient <= {shares_csi1_quotient[19:0], !shares_csi1_trial[6]};
      shares_csi1_remainder <= shares_csi1_trial[6] ? {shares_csi1_remainder[4:0], shares_csi1_quotient[20]} :
          shares_csi1_trial[5:0];
    end
    if (!shares_csi2_running) begin
      shares_csi2_steps <= 5'd0;
      shares_csi2_quotient <= cfg_csi2_length;
      shares_csi2_remainder <= 6'd0;
    end else if (!shares_csi2_known) begin
      shares_csi2_steps <= shares_csi2_steps + 5'd1;
      shares_csi2_quotient <= {shares_csi2_quotient[19:0], !shares_csi2_trial[6]};
      shares_csi2_remainder <= shares_csi2_trial[6] ? {shares_csi2_remainder[4:0], shares_csi2_quotient[20]} :
          shares_csi2_trial[5:0];
    end
    shares_occupied <= shares_occupied_term & ~((cfg_dmrs_data == 2'd0) ? cfg_dmrs : 14'd0);
    shares_fault <= shares_fault_term || (shares_occupied == 14'd0);
  end
endmodule

// Shares out each OFDM symbol.
// Described in SymbolPlanner.java.
module harqgen_nr_ulsch_demux_symbols (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire [8:0]  cfg_rb,
  input  wire [13:0] cfg_dmrs,
  input  wire [1:0]  cfg_dmrs_data,
  input  wire [2:0]  cfg_layers,
  input  wire [2:0]  cfg_mod,
  input  wire [10:0] cfg_ack_bits,
  input  wire [10:0] cfg_csi1_bits,
  input  wire [10:0] cfg_csi2_bits,
  // shares_shares_*
  input  wire        shares_shares_ack_alone,
  input  wire [20:0] shares_shares_kept_quotient,
  input  wire [20:0] shares_shares_ack_quotient,
  input  wire [20:0] shares_shares_csi1_quotient,
  input  wire [20:0] shares_shares_csi2_quotient,
  input  wire [13:0] shares_shares_occupied,
  input  wire        shares_shares_fault_known,
  input  wire        shares_shares_fault,
  // symbol_job_*
  input  wire        symbol_job_taken,
  output wire        symbol_job_ready,
  // planned_*
  output reg         planned_valid,
  input  wire        planned_ready,
  output reg  [2:0]  planned_layers,
  output reg  [2:0]  planned_mod,
  output reg         planned_bad,
  output reg         planned_ack_alone,
  output reg         planned_x_in_ack,
  output reg         planned_y_in_ack,
  output reg         planned_x_in_csi1,
  output reg         planned_y_in_csi1,
  output reg         planned_x_in_csi2,
  output reg         planned_y_in_csi2,
  output reg         planned_final_symbol,
  output reg  [11:0] planned_elements,
  output reg  [11:0] planned_taken_kept,
  output reg         planned_taken_kept_any,
  output reg  [11:0] planned_step_kept,
  output reg  [11:0] planned_taken_ack,
  output reg         planned_taken_ack_any,
  output reg  [11:0] planned_step_ack,
  output reg  [11:0] planned_taken_csi1,
  output reg         planned_taken_csi1_any,
  output reg  [11:0] planned_step_csi1,
  output reg  [11:0] planned_taken_csi2,
  output reg         planned_taken_csi2_any,
  output reg  [11:0] planned_step_csi2
);

  reg         symbols_busy;
  reg         symbols_done;
  wire        symbols_ready;
  wire        symbols_moves;
  reg  [8:0]  symbols_job_rb;
  reg  [1:0]  symbols_job_dmrs_data;
  reg  [2:0]  symbols_job_layers;
  reg  [2:0]  symbols_job_mod;
  reg         symbols_job_bad;
  reg         symbols_job_ack_alone;
  reg         symbols_job_x_in_ack;
  reg         symbols_job_y_in_ack;
  reg         symbols_job_x_in_csi1;
  reg         symbols_job_y_in_csi1;
  reg         symbols_job_x_in_csi2;
  reg         symbols_job_y_in_csi2;
  reg  [13:0] symbols_occupied;
  reg  [13:0] symbols_dmrs;
  reg         symbols_after_dmrs;
  reg  [15:0] symbols_kept_need;
  reg  [15:0] kept_rest;
  reg  [15:0] symbols_ack_need;
  reg  [15:0] ack_rest;
  reg  [15:0] symbols_csi1_need;
  reg  [15:0] csi1_rest;
  reg  [15:0] symbols_csi2_need;
  reg  [15:0] csi2_rest;
  reg         symbol_whole_known;
  reg  [11:0] symbol_whole;
  reg         symbol_kept_candidates_known;
  reg  [11:0] symbol_kept_candidates;
  reg         symbol_kept_count_known;
  reg  [11:0] symbol_kept_count;
  reg  [11:0] symbol_kept_step_quotient;
  reg  [11:0] symbol_kept_step_remainder;
  wire [12:0] symbol_kept_step_trial;
  reg  [3:0]  symbol_kept_step_steps;
  reg         symbol_kept_step_known;
  reg         symbol_kept_step_running;
  reg  [11:0] unreserved;
  reg         symbol_ack_candidates_known;
  reg  [11:0] symbol_ack_candidates;
  reg         symbol_ack_count_known;
  reg  [11:0] symbol_ack_count;
  reg  [11:0] symbol_ack_step_quotient;
  reg  [11:0] symbol_ack_step_remainder;
  wire [12:0] symbol_ack_step_trial;
  reg  [3:0]  symbol_ack_step_steps;
  reg         symbol_ack_step_known;
  reg         symbol_ack_step_running;
  reg         symbol_csi1_candidates_known;
  reg  [11:0] symbol_csi1_candidates;
  reg         symbol_csi1_count_known;
  reg  [11:0] symbol_csi1_count;
  reg  [11:0] symbol_csi1_step_quotient;
  reg  [11:0] symbol_csi1_step_remainder;
  wire [12:0] symbol_csi1_step_trial;
  reg  [3:0]  symbol_csi1_step_steps;
  reg         symbol_csi1_step_known;
  reg         symbol_csi1_step_running;
  reg         symbol_csi2_candidates_known;
  reg  [11:0] symbol_csi2_candidates;
  reg         symbol_csi2_count_known;
  reg  [11:0] symbol_csi2_count;
  reg  [11:0] symbol_csi2_step_quotient;
  reg  [11:0] symbol_csi2_step_remainder;
  wire [12:0] symbol_csi2_step_trial;
  reg  [3:0]  symbol_csi2_step_steps;
  reg         symbol_csi2_step_known;
  reg         symbol_csi2_step_running;
  reg         unmet;
  wire        symbol_ready;
  wire        in_use_ready;
  reg  [11:0] planned_elements_choice;

  assign symbols_moves = symbols_ready || !symbols_busy;
  assign symbol_job_ready = symbols_moves && symbols_done;
  assign symbol_kept_step_trial = {symbol_kept_step_remainder, symbol_kept_step_quotient[11]} -
      {1'b0, symbol_kept_count};
  assign symbol_ack_step_trial = {symbol_ack_step_remainder, symbol_ack_step_quotient[11]} - {1'b0, symbol_ack_count};
  assign symbol_csi1_step_trial = {symbol_csi1_step_remainder, symbol_csi1_step_quotient[11]} -
      {1'b0, symbol_csi1_count};
  assign symbol_csi2_step_trial = {symbol_csi2_step_remainder, symbol_csi2_step_quotient[11]} -
      {1'b0, symbol_csi2_count};
  assign symbols_ready = symbol_csi2_step_known && symbol_ready;
  assign symbol_ready = !(symbols_occupied[0] || symbols_done) || in_use_ready;
  assign in_use_ready = !planned_valid;

  always @(*) begin
    case (symbols_job_dmrs_data)
      2'd0: planned_elements_choice = 12'd0;
      2'd1: planned_elements_choice = {1'b0, symbols_job_rb, 2'd0};
      2'd2: planned_elements_choice = {1'b0, symbol_whole[11:1]};
      default: planned_elements_choice = {symbols_job_rb, 3'd0};
    endcase
  end

  always @(posedge clk) begin
    if (rst) begin
      symbols_busy <= 1'b0;
      symbols_done <= 1'b1;
      symbol_whole_known <= 1'b0;
      symbol_kept_candidates_known <= 1'b0;
      symbol_kept_count_known <= 1'b0;
      symbol_kept_step_running <= 1'b0;
      symbol_kept_step_known <= 1'b0;
      symbol_ack_candidates_known <= 1'b0;
      symbol_ack_count_known <= 1'b0;
      symbol_ack_step_running <= 1'b0;
      symbol_ack_step_known <= 1'b0;
      symbol_csi1_candidates_known <= 1'b0;
      symbol_csi1_count_known <= 1'b0;
      symbol_csi1_step_running <= 1'b0;
      symbol_csi1_step_known <= 1'b0;
      symbol_csi2_candidates_known <= 1'b0;
      symbol_csi2_count_known <= 1'b0;
      symbol_csi2_step_running <= 1'b0;
      symbol_csi2_step_known <= 1'b0;
      planned_valid <= 1'b0;
    end else begin
      if (symbols_moves) begin
        if (symbols_done) begin
          symbols_busy <= shares_shares_fault_known && !symbol_job_taken;
          symbols_done <= !(shares_shares_fault_known && !symbol_job_taken) || (shares_shares_occupied[13:1] == 13'd0);
        end else begin
          symbols_done <= symbols_occupied[13:2] == 12'd0;
        end
      end
      symbol_whole_known <= symbols_busy && !symbols_ready;
      symbol_kept_candidates_known <= symbol_whole_known && !symbols_ready;
      symbol_kept_count_known <= symbol_kept_candidates_known && !symbols_ready;
      symbol_kept_step_running <= symbol_kept_count_known && !symbols_ready;
      symbol_kept_step_known <= symbol_kept_step_running &&
          (symbol_kept_step_known || (symbol_kept_step_steps == 4'd11)) && !symbols_ready;
      symbol_ack_candidates_known <= symbol_kept_step_known && !symbols_ready;
      symbol_ack_count_known <= symbol_ack_candidates_known && !symbols_ready;
      symbol_ack_step_running <= symbol_ack_count_known && !symbols_ready;
      symbol_ack_step_known <= symbol_ack_step_running && (symbol_ack_step_known || (symbol_ack_step_steps == 4'd11)) &&
          !symbols_ready;
      symbol_csi1_candidates_known <= symbol_ack_step_known && !symbols_ready;
      symbol_csi1_count_known <= symbol_csi1_candidates_known && !symbols_ready;
      symbol_csi1_step_running <= symbol_csi1_count_known && !symbols_ready;
      symbol_csi1_step_known <= symbol_csi1_step_running &&
          (symbol_csi1_step_known || (symbol_csi1_step_steps == 4'd11)) && !symbols_ready;
      symbol_csi2_candidates_known <= symbol_csi1_step_known && !symbols_ready;
      symbol_csi2_count_known <= symbol_csi2_candidates_known && !symbols_ready;
      symbol_csi2_step_running <= symbol_csi2_count_known && !symbols_ready;
      symbol_csi2_step_known <= symbol_csi2_step_running &&
          (symbol_csi2_step_known || (symbol_csi2_step_steps == 4'd11)) && !symbols_ready;
      planned_valid <= planned_valid ? !planned_ready :
          (symbol_csi2_step_known && (symbols_occupied[0] || symbols_done));
    end
  end

  always @(posedge clk) begin
    if (symbol_job_ready) begin
      symbols_job_rb <= cfg_rb;
      symbols_job_dmrs_data <= cfg_dmrs_data;
      symbols_job_layers <= cfg_layers;
      symbols_job_mod <= cfg_mod;
      symbols_job_bad <= shares_shares_fault;
      symbols_job_ack_alone <= shares_shares_ack_alone;
      symbols_job_x_in_ack <= (cfg_ack_bits != 11'd0) && (cfg_ack_bits[10:2] == 9'd0) && (cfg_ack_bits[1:0] < 2'd3);
      symbols_job_y_in_ack <= cfg_ack_bits == 11'd1;
      symbols_job_x_in_csi1 <= (cfg_csi1_bits != 11'd0) && (cfg_csi1_bits[10:2] == 9'd0) && (cfg_csi1_bits[1:0] < 2'd3);
      symbols_job_y_in_csi1 <= cfg_csi1_bits == 11'd1;
      symbols_job_x_in_csi2 <= (cfg_csi2_bits != 11'd0) && (cfg_csi2_bits[10:2] == 9'd0) && (cfg_csi2_bits[1:0] < 2'd3);
      symbols_job_y_in_csi2 <= cfg_csi2_bits == 11'd1;
    end
    if (symbols_moves) begin
      if (symbols_done) begin
        symbols_occupied <= shares_shares_occupied;
        symbols_dmrs <= cfg_dmrs;
        symbols_after_dmrs <= 1'b0;
        symbols_kept_need <= shares_shares_ack_alone ? shares_shares_ack_quotient[15:0] :
            shares_shares_kept_quotient[15:0];
        symbols_ack_need <= shares_shares_ack_quotient[15:0];
        symbols_csi1_need <= shares_shares_csi1_quotient[15:0];
        symbols_csi2_need <= shares_shares_csi2_quotient[15:0];
      end else begin
        symbols_occupied <= {1'b0, symbols_occupied[13:1]};
        symbols_dmrs <= {1'b0, symbols_dmrs[13:1]};
        symbols_after_dmrs <= symbols_after_dmrs || symbols_dmrs[0];
        symbols_kept_need <= kept_rest;
        symbols_ack_need <= ack_rest;
        symbols_csi1_need <= csi1_rest;
        symbols_csi2_need <= csi2_rest;
      end
    end
    symbol_whole <= {1'b0, symbols_job_rb, 2'd0} + {symbols_job_rb, 3'd0};
    symbol_kept_candidates <= symbols_after_dmrs ? (!symbols_dmrs[0] ? symbol_whole : 12'd0) : 12'd0;
    symbol_kept_count <= (symbols_kept_need < {4'd0, symbol_kept_candidates}) ? symbols_kept_need[11:0] :
        symbol_kept_candidates;
    if (!symbol_kept_step_running) begin
      symbol_kept_step_steps <= 4'd0;
      symbol_kept_step_quotient <= symbol_kept_candidates;
      symbol_kept_step_remainder <= 12'd0;
    end else if (!symbol_kept_step_known) begin
      symbol_kept_step_steps <= symbol_kept_step_steps + 4'd1;
      symbol_kept_step_quotient <= {symbol_kept_step_quotient[10:0], !symbol_kept_step_trial[12]};
      symbol_kept_step_remainder <= symbol_kept_step_trial[12] ?
          {symbol_kept_step_remainder[10:0], symbol_kept_step_quotient[11]} : symbol_kept_step_trial[11:0];
    end
    unreserved <= (!symbols_dmrs[0] ? symbol_whole : 12'd0) - symbol_kept_count;
    symbol_ack_candidates <= symbol_kept_count;
    symbol_ack_count <= (symbols_ack_need < {4'd0, symbol_ack_candidates}) ? symbols_ack_need[11:0] :
        symbol_ack_candidates;
    if (!symbol_ack_step_running) begin
      symbol_ack_step_steps <= 4'd0;
      symbol_ack_step_quotient <= symbol_ack_candidates;
      symbol_ack_step_remainder <= 12'd0;
    end else if (!symbol_ack_step_known) begin
      symbol_ack_step_steps <= symbol_ack_step_steps + 4'd1;
      symbol_ack_step_quotient <= {symbol_ack_step_quotient[10:0], !symbol_ack_step_trial[12]};
      symbol_ack_step_remainder <= symbol_ack_step_trial[12] ?
          {symbol_ack_step_remainder[10:0], symbol_ack_step_quotient[11]} : symbol_ack_step_trial[11:0];
    end
    symbol_csi1_candidates <= unreserved;
    symbol_csi1_count <= (symbols_csi1_need < {4'd0, symbol_csi1_candidates}) ? symbols_csi1_need[11:0] :
        symbol_csi1_candidates;
    if (!symbol_csi1_step_running) begin
      symbol_csi1_step_steps <= 4'd0;
      symbol_csi1_step_quotient <= symbol_csi1_candidates;
      symbol_csi1_step_remainder <= 12'd0;
    end else if (!symbol_csi1_step_known) begin
      symbol_csi1_step_steps <= symbol_csi1_step_steps + 4'd1;
      symbol_csi1_step_quotient <= {symbol_csi1_step_quotient[10:0], !symbol_csi1_step_trial[12]};
      symbol_csi1_step_remainder <= symbol_csi1_step_trial[12] ?
          {symbol_csi1_step_remainder[10:0], symbol_csi1_step_quotient[11]} : symbol_csi1_step_trial[11:0];
    end
    symbol_csi2_candidates <= (symbols_job_ack_alone ? unreserved : !symbols_dmrs[0] ? symbol_whole : 12'd0) -
        symbol_csi1_count;
    symbol_csi2_count <= (symbols_csi2_need < {4'd0, symbol_csi2_candidates}) ? symbols_csi2_need[11:0] :
        symbol_csi2_candidates;
    if (!symbol_csi2_step_running) begin
      symbol_csi2_step_steps <= 4'd0;
      symbol_csi2_step_quotient <= symbol_csi2_candidates;
      symbol_csi2_step_remainder <= 12'd0;
    end else if (!symbol_csi2_step_known) begin
      symbol_csi2_step_steps <= symbol_csi2_step_steps + 4'd1;
      symbol_csi2_step_quotient <= {symbol_csi2_step_quotient[10:0], !symbol_csi2_step_trial[12]};
      symbol_csi2_step_remainder <= symbol_csi2_step_trial[12] ?
          {symbol_csi2_step_remainder[10:0], symbol_csi2_step_quotient[11]} : symbol_csi2_step_trial[11:0];
    end
    unmet <= (kept_rest != 16'd0) || (ack_rest != 16'd0) || (csi1_rest != 16'd0) || (csi2_rest != 16'd0);
    kept_rest <= symbols_kept_need - {4'd0, symbol_kept_count};
    ack_rest <= symbols_ack_need - {4'd0, symbol_ack_count};
    csi1_rest <= symbols_csi1_need - {4'd0, symbol_csi1_count};
    csi2_rest <= symbols_csi2_need - {4'd0, symbol_csi2_count};
    if (!planned_valid) begin
      planned_layers <= symbols_job_layers;
      planned_mod <= symbols_job_mod;
      planned_bad <= symbols_job_bad || unmet;
      planned_ack_alone <= symbols_job_ack_alone;
      planned_x_in_ack <= symbols_job_x_in_ack;
      planned_y_in_ack <= symbols_job_y_in_ack;
      planned_x_in_csi1 <= symbols_job_x_in_csi1;
      planned_y_in_csi1 <= symbols_job_y_in_csi1;
      planned_x_in_csi2 <= symbols_job_x_in_csi2;
      planned_y_in_csi2 <= symbols_job_y_in_csi2;
      planned_final_symbol <= symbols_done;
      planned_elements <= symbols_dmrs[0] ? planned_elements_choice : symbol_whole;
      planned_taken_kept <= symbol_kept_count;
      planned_taken_kept_any <= symbol_kept_count != 12'd0;
      planned_step_kept <= symbol_kept_step_quotient;
      planned_taken_ack <= symbol_ack_count;
      planned_taken_ack_any <= symbol_ack_count != 12'd0;
      planned_step_ack <= symbol_ack_step_quotient;
      planned_taken_csi1 <= symbol_csi1_count;
      planned_taken_csi1_any <= symbol_csi1_count != 12'd0;
      planned_step_csi1 <= symbol_csi1_step_quotient;
      planned_taken_csi2 <= symbol_csi2_count;
      planned_taken_csi2_any <= symbol_csi2_count != 12'd0;
      planned_step_csi2 <= symbol_csi2_step_quotient;
    end
  end

  wire [19:0] unused_bits = {shares_shares_csi2_quotient[20:16], shares_shares_csi1_quotient[20:16],
      shares_shares_ack_quotient[20:16], shares_shares_kept_quotient[20:16]};
endmodule

// Says what each RE belongs to.
// Described in UplinkSlots.java.
module harqgen_nr_ulsch_demux_elements (
  input  wire        clk,
  input  wire        rst,
  // symbols_planned_*
  input  wire        symbols_planned_valid,
  output wire        symbols_planned_ready,
  input  wire [2:0]  symbols_planned_layers,
  input  wire [2:0]  symbols_planned_mod,
  input  wire        symbols_planned_bad,
  input  wire        symbols_planned_ack_alone,
  input  wire        symbols_planned_x_in_ack,
  input  wire        symbols_planned_y_in_ack,
  input  wire        symbols_planned_x_in_csi1,
  input  wire        symbols_planned_y_in_csi1,
  input  wire        symbols_planned_x_in_csi2,
  input  wire        symbols_planned_y_in_csi2,
  input  wire        symbols_planned_final_symbol,
  input  wire [11:0] symbols_planned_elements,
  input  wire [11:0] symbols_planned_taken_kept,
  input  wire        symbols_planned_taken_kept_any,
  input  wire [11:0] symbols_planned_step_kept,
  input  wire [11:0] symbols_planned_taken_ack,
  input  wire        symbols_planned_taken_ack_any,
  input  wire [11:0] symbols_planned_step_ack,
  input  wire [11:0] symbols_planned_taken_csi1,
  input  wire        symbols_planned_taken_csi1_any,
  input  wire [11:0] symbols_planned_step_csi1,
  input  wire [11:0] symbols_planned_taken_csi2,
  input  wire        symbols_planned_taken_csi2_any,
  input  wire [11:0] symbols_planned_step_csi2,
  // layered_*
  output reg         layered_valid,
  input  wire        layered_ready,
  output reg  [2:0]  layered_mod,
  output reg         layered_bad,
  output reg         layered_last,
  output reg         layered_belongs_ack,
  output reg         layered_belongs_csi1,
  output reg         layered_belongs_csi2,
  output reg         layered_belongs_data,
  output reg         layered_has_x,
  output reg         layered_has_y
);

  reg         elements_busy;
  reg         elements_done;
  wire        elements_ready;
  wire        elements_moves;
  reg  [2:0]  elements_job_layers;
  reg  [2:0]  elements_job_mod;
  reg         elements_job_bad;
  reg         elements_job_ack_alone;
  reg         elements_job_x_in_ack;
  reg         elements_job_y_in_ack;
  reg         elements_job_x_in_csi1;
  reg         elements_job_y_in_csi1;
  reg         elements_job_x_in_csi2;
  reg         elements_job_y_in_csi2;
  reg         elements_job_final_symbol;
  reg  [11:0] elements_job_taken_kept;
  reg         elements_job_taken_kept_any;
  reg  [11:0] elements_job_step_kept;
  reg  [11:0] elements_job_taken_ack;
  reg         elements_job_taken_ack_any;
  reg  [11:0] elements_job_step_ack;
  reg  [11:0] elements_job_taken_csi1;
  reg         elements_job_taken_csi1_any;
  reg  [11:0] elements_job_step_csi1;
  reg  [11:0] elements_job_taken_csi2;
  reg         elements_job_taken_csi2_any;
  reg  [11:0] elements_job_step_csi2;
  reg  [11:0] elements_left;
  reg         kept_due;
  reg         kept_served;
  reg  [11:0] kept_phase;
  reg  [11:0] kept_number;
  wire        kept_picks;
  reg         ack_due;
  reg         ack_served;
  reg  [11:0] ack_phase;
  reg  [11:0] ack_number;
  wire        ack_picks;
  reg         csi1_due;
  reg         csi1_served;
  reg  [11:0] csi1_phase;
  reg  [11:0] csi1_number;
  wire        csi1_picks;
  reg         csi2_due;
  reg         csi2_served;
  reg  [11:0] csi2_phase;
  reg  [11:0] csi2_number;
  wire        csi2_picks;
  reg         element_skid_empty;
  wire        element_skid_valid;
  wire        element_skid_ready;
  reg  [2:0]  element_skid_held_mod;
  reg         element_skid_held_bad;
  reg         element_skid_held_x_in_ack;
  reg         element_skid_held_y_in_ack;
  reg         element_skid_held_x_in_csi1;
  reg         element_skid_held_y_in_csi1;
  reg         element_skid_held_x_in_csi2;
  reg         element_skid_held_y_in_csi2;
  reg         element_skid_held_last;
  reg         element_skid_held_belongs_ack;
  reg         element_skid_held_belongs_csi1;
  reg         element_skid_held_belongs_csi2;
  reg         element_skid_held_belongs_data;
  reg  [1:0]  element_skid_held_top_layer;
  wire [2:0]  element_skid_mod;
  wire        element_skid_bad;
  wire        element_skid_x_in_ack;
  wire        element_skid_y_in_ack;
  wire        element_skid_x_in_csi1;
  wire        element_skid_y_in_csi1;
  wire        element_skid_x_in_csi2;
  wire        element_skid_y_in_csi2;
  wire        element_skid_last;
  wire        element_skid_belongs_ack;
  wire        element_skid_belongs_csi1;
  wire        element_skid_belongs_csi2;
  wire        element_skid_belongs_data;
  wire [1:0]  element_skid_top_layer;
  reg         element_valid;
  wire        element_ready;
  reg  [2:0]  element_mod;
  reg         element_bad;
  reg         element_x_in_ack;
  reg         element_y_in_ack;
  reg         element_x_in_csi1;
  reg         element_y_in_csi1;
  reg         element_x_in_csi2;
  reg         element_y_in_csi2;
  reg         element_last;
  reg         element_belongs_ack;
  reg         element_belongs_csi1;
  reg         element_belongs_csi2;
  reg         element_belongs_data;
  reg  [1:0]  element_top_layer;
  reg  [1:0]  layer;
  wire        layer_is_final;
  wire        layer_ready;
  reg         layered_skid_empty;
  wire        layered_skid_valid;
  wire        layered_skid_ready;
  reg  [2:0]  layered_skid_held_mod;
  reg         layered_skid_held_bad;
  reg         layered_skid_held_last;
  reg         layered_skid_held_belongs_ack;
  reg         layered_skid_held_belongs_csi1;
  reg         layered_skid_held_belongs_csi2;
  reg         layered_skid_held_belongs_data;
  reg         layered_skid_held_has_x;
  reg         layered_skid_held_has_y;
  wire [2:0]  layered_skid_mod;
  wire        layered_skid_bad;
  wire        layered_skid_last;
  wire        layered_skid_belongs_ack;
  wire        layered_skid_belongs_csi1;
  wire        layered_skid_belongs_csi2;
  wire        layered_skid_belongs_data;
  wire        layered_skid_has_x;
  wire        layered_skid_has_y;
  wire        element_skid_held_belongs_data_term;
  wire [1:0]  element_skid_held_top_layer_difference;
  wire        layered_skid_held_has_x_term;
  wire        layered_skid_held_has_y_term;

  assign elements_moves = elements_ready || !elements_busy;
  assign symbols_planned_ready = elements_moves && elements_done;
  assign kept_picks = kept_due && !kept_served && elements_job_taken_kept_any;
  assign ack_picks = kept_picks && ack_due && !ack_served && elements_job_taken_ack_any;
  assign csi1_picks = !kept_picks && csi1_due && !csi1_served && elements_job_taken_csi1_any;
  assign csi2_picks = !(csi1_picks || (kept_picks && elements_job_ack_alone)) && csi2_due && !csi2_served &&
      elements_job_taken_csi2_any;
  assign elements_ready = element_skid_empty;
  assign element_skid_valid = elements_busy || !element_skid_empty;
  assign element_skid_held_belongs_data_term = !(csi1_picks || (kept_picks && elements_job_ack_alone) || csi2_picks);
  assign element_skid_held_top_layer_difference = elements_job_layers[1:0] - 2'd1;
  assign element_skid_mod = element_skid_empty ? elements_job_mod : element_skid_held_mod;
  assign element_skid_bad = element_skid_empty ? elements_job_bad : element_skid_held_bad;
  assign element_skid_x_in_ack = element_skid_empty ? elements_job_x_in_ack : element_skid_held_x_in_ack;
  assign element_skid_y_in_ack = element_skid_empty ? elements_job_y_in_ack : element_skid_held_y_in_ack;
  assign element_skid_x_in_csi1 = element_skid_empty ? elements_job_x_in_csi1 : element_skid_held_x_in_csi1;
  assign element_skid_y_in_csi1 = element_skid_empty ? elements_job_y_in_csi1 : element_skid_held_y_in_csi1;
  assign element_skid_x_in_csi2 = element_skid_empty ? elements_job_x_in_csi2 : element_skid_held_x_in_csi2;
  assign element_skid_y_in_csi2 = element_skid_empty ? elements_job_y_in_csi2 : element_skid_held_y_in_csi2;
  assign element_skid_last = element_skid_empty ? (elements_done && elements_job_final_symbol) : element_skid_held_last;
  assign element_skid_belongs_ack = element_skid_empty ? ack_picks : element_skid_held_belongs_ack;
  assign element_skid_belongs_csi1 = element_skid_empty ? csi1_picks : element_skid_held_belongs_csi1;
  assign element_skid_belongs_csi2 = element_skid_empty ? csi2_picks : element_skid_held_belongs_csi2;
  assign element_skid_belongs_data = element_skid_empty ? element_skid_held_belongs_data_term :
      element_skid_held_belongs_data;
  assign element_skid_top_layer = element_skid_empty ? element_skid_held_top_layer_difference :
      element_skid_held_top_layer;
  assign element_skid_ready = element_ready || !element_valid;
  assign layer_is_final = layer == element_top_layer;
  assign element_ready = layer_ready && layer_is_final;
  assign layer_ready = layered_skid_empty;
  assign layered_skid_valid = element_valid || !layered_skid_empty;
  assign layered_skid_held_has_x_term = element_belongs_ack ? element_x_in_ack :
      ((element_belongs_csi1 && element_x_in_csi1) || (element_belongs_csi2 && element_x_in_csi2));
  assign layered_skid_held_has_y_term = element_belongs_ack ? element_y_in_ack :
      ((element_belongs_csi1 && element_y_in_csi1) || (element_belongs_csi2 && element_y_in_csi2));
  assign layered_skid_mod = layered_skid_empty ? element_mod : layered_skid_held_mod;
  assign layered_skid_bad = layered_skid_empty ? element_bad : layered_skid_held_bad;
  assign layered_skid_last = layered_skid_empty ? (element_last && layer_is_final) : layered_skid_held_last;
  assign layered_skid_belongs_ack = layered_skid_empty ? element_belongs_ack : layered_skid_held_belongs_ack;
  assign layered_skid_belongs_csi1 = layered_skid_empty ? element_belongs_csi1 : layered_skid_held_belongs_csi1;
  assign layered_skid_belongs_csi2 = layered_skid_empty ? element_belongs_csi2 : layered_skid_held_belongs_csi2;
  assign layered_skid_belongs_data = layered_skid_empty ? element_belongs_data : layered_skid_held_belongs_data;
  assign layered_skid_has_x = layered_skid_empty ? layered_skid_held_has_x_term : layered_skid_held_has_x;
  assign layered_skid_has_y = layered_skid_empty ? layered_skid_held_has_y_term : layered_skid_held_has_y;
  assign layered_skid_ready = layered_ready || !layered_valid;

  always @(posedge clk) begin
    if (rst) begin
      elements_busy <= 1'b0;
      elements_done <= 1'b1;
      kept_due <= 1'b1;
      kept_phase <= 12'd1;
      kept_served <= 1'b0;
      kept_number <= 12'd1;
      ack_due <= 1'b1;
      ack_phase <= 12'd1;
      ack_served <= 1'b0;
      ack_number <= 12'd1;
      csi1_due <= 1'b1;
      csi1_phase <= 12'd1;
      csi1_served <= 1'b0;
      csi1_number <= 12'd1;
      csi2_due <= 1'b1;
      csi2_phase <= 12'd1;
      csi2_served <= 1'b0;
      csi2_number <= 12'd1;
      element_skid_empty <= 1'b1;
      element_valid <= 1'b0;
      layer <= 2'd0;
      layered_skid_empty <= 1'b1;
      layered_valid <= 1'b0;
    end else begin
      if (elements_moves) begin
        if (elements_done) begin
          elements_busy <= symbols_planned_valid;
          elements_done <= !symbols_planned_valid || (symbols_planned_elements[11:1] == 11'd0);
        end else begin
          elements_done <= elements_left == 12'd2;
        end
      end
      if (elements_busy && elements_ready) begin
        kept_due <= kept_phase == elements_job_step_kept;
        kept_phase <= (kept_phase == elements_job_step_kept) ? 12'd1 : (kept_phase + 12'd1);
        if (kept_picks) begin
          kept_served <= kept_number == elements_job_taken_kept;
          kept_number <= kept_number + 12'd1;
        end
        if (elements_done) begin
          kept_due <= 1'b1;
          kept_phase <= 12'd1;
          kept_number <= 12'd1;
          kept_served <= 1'b0;
        end
      end
      if (elements_busy && elements_ready) begin
        if (kept_picks) begin
          ack_due <= ack_phase == elements_job_step_ack;
          ack_phase <= (ack_phase == elements_job_step_ack) ? 12'd1 : (ack_phase + 12'd1);
        end
        if (ack_picks) begin
          ack_served <= ack_number == elements_job_taken_ack;
          ack_number <= ack_number + 12'd1;
        end
        if (elements_done) begin
          ack_due <= 1'b1;
          ack_phase <= 12'd1;
          ack_number <= 12'd1;
          ack_served <= 1'b0;
        end
      end
      if (elements_busy && elements_ready) begin
        if (!kept_picks) begin
          csi1_due <= csi1_phase == elements_job_step_csi1;
          csi1_phase <= (csi1_phase == elements_job_step_csi1) ? 12'd1 : (csi1_phase + 12'd1);
        end
        if (csi1_picks) begin
          csi1_served <= csi1_number == elements_job_taken_csi1;
          csi1_number <= csi1_number + 12'd1;
        end
        if (elements_done) begin
          csi1_due <= 1'b1;
          csi1_phase <= 12'd1;
          csi1_number <= 12'd1;
          csi1_served <= 1'b0;
        end
      end
      if (elements_busy && elements_ready) begin
        if (!(csi1_picks || (kept_picks && elements_job_ack_alone))) begin
          csi2_due <= csi2_phase == elements_job_step_csi2;
          csi2_phase <= (csi2_phase == elements_job_step_csi2) ? 12'd1 : (csi2_phase + 12'd1);
        end
        if (csi2_picks) begin
          csi2_served <= csi2_number == elements_job_taken_csi2;
          csi2_number <= csi2_number + 12'd1;
        end
        if (elements_done) begin
          csi2_due <= 1'b1;
          csi2_phase <= 12'd1;
          csi2_number <= 12'd1;
          csi2_served <= 1'b0;
        end
      end
      element_skid_empty <= element_skid_ready || !element_skid_valid;
      if (element_skid_ready) element_valid <= element_skid_valid;
      if (element_valid && layer_ready) layer <= !layer_is_final ? (layer + 2'd1) : 2'd0;
      layered_skid_empty <= layered_skid_ready || !layered_skid_valid;
      if (layered_skid_ready) layered_valid <= layered_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (symbols_planned_ready) begin
      elements_job_layers <= symbols_planned_layers;
      elements_job_mod <= symbols_planned_mod;
      elements_job_bad <= symbols_planned_bad;
      elements_job_ack_alone <= symbols_planned_ack_alone;
      elements_job_x_in_ack <= symbols_planned_x_in_ack;
      elements_job_y_in_ack <= symbols_planned_y_in_ack;
      elements_job_x_in_csi1 <= symbols_planned_x_in_csi1;
      elements_job_y_in_csi1 <= symbols_planned_y_in_csi1;
      elements_job_x_in_csi2 <= symbols_planned_x_in_csi2;
      elements_job_y_in_csi2 <= symbols_planned_y_in_csi2;
      elements_job_final_symbol <= symbols_planned_final_symbol;
      elements_job_taken_kept <= symbols_planned_taken_kept;
      elements_job_taken_kept_any <= symbols_planned_taken_kept_any;
      elements_job_step_kept <= symbols_planned_step_kept;
      elements_job_taken_ack <= symbols_planned_taken_ack;
      elements_job_taken_ack_any <= symbols_planned_taken_ack_any;
      elements_job_step_ack <= symbols_planned_step_ack;
      elements_job_taken_csi1 <= symbols_planned_taken_csi1;
      elements_job_taken_csi1_any <= symbols_planned_taken_csi1_any;
      elements_job_step_csi1 <= symbols_planned_step_csi1;
      elements_job_taken_csi2 <= symbols_planned_taken_csi2;
      elements_job_taken_csi2_any <= symbols_planned_taken_csi2_any;
      elements_job_step_csi2 <= symbols_planned_step_csi2;
    end
    if (elements_moves) begin
      if (elements_done) begin
        elements_left <= symbols_planned_elements;
      end else begin
        elements_left <= elements_left - 12'd1;
      end
    end
    if (element_skid_empty) begin
      element_skid_held_mod <= elements_job_mod;
      element_skid_held_bad <= elements_job_bad;
      element_skid_held_x_in_ack <= elements_job_x_in_ack;
      element_skid_held_y_in_ack <= elements_job_y_in_ack;
      element_skid_held_x_in_csi1 <= elements_job_x_in_csi1;
      element_skid_held_y_in_csi1 <= elements_job_y_in_csi1;
      element_skid_held_x_in_csi2 <= elements_job_x_in_csi2;
      element_skid_held_y_in_csi2 <= elements_job_y_in_csi2;
      element_skid_held_last <= elements_done && elements_job_final_symbol;
      element_skid_held_belongs_ack <= ack_picks;
      element_skid_held_belongs_csi1 <= csi1_picks;
      element_skid_held_belongs_csi2 <= csi2_picks;
      element_skid_held_belongs_data <= element_skid_held_belongs_data_term;
      element_skid_held_top_layer <= element_skid_held_top_layer_difference;
    end
    if (element_skid_ready) begin
      element_mod <= element_skid_mod;
      element_bad <= element_skid_bad;
      element_x_in_ack <= element_skid_x_in_ack;
      element_y_in_ack <= element_skid_y_in_ack;
      element_x_in_csi1 <= element_skid_x_in_csi1;
      element_y_in_csi1 <= element_skid_y_in_csi1;
      element_x_in_csi2 <= element_skid_x_in_csi2;
      element_y_in_csi2 <= element_skid_y_in_csi2;
      element_last <= element_skid_last;
      element_belongs_ack <= element_skid_belongs_ack;
      element_belongs_csi1 <= element_skid_belongs_csi1;
      element_belongs_csi2 <= element_skid_belongs_csi2;
      element_belongs_data <= element_skid_belongs_data;
      element_top_layer <= element_skid_top_layer;
    end
    if (layered_skid_empty) begin
      layered_skid_held_mod <= element_mod;
      layered_skid_held_bad <= element_bad;
      layered_skid_held_last <= element_last && layer_is_final;
      layered_skid_held_belongs_ack <= element_belongs_ack;
      layered_skid_held_belongs_csi1 <= element_belongs_csi1;
      layered_skid_held_belongs_csi2 <= element_belongs_csi2;
      layered_skid_held_belongs_data <= element_belongs_data;
      layered_skid_held_has_x <= layered_skid_held_has_x_term;
      layered_skid_held_has_y <= layered_skid_held_has_y_term;
    end
    if (layered_skid_ready) begin
      layered_mod <= layered_skid_mod;
      layered_bad <= layered_skid_bad;
      layered_last <= layered_skid_last;
      layered_belongs_ack <= layered_skid_belongs_ack;
      layered_belongs_csi1 <= layered_skid_belongs_csi1;
      layered_belongs_csi2 <= layered_skid_belongs_csi2;
      layered_belongs_data <= layered_skid_belongs_data;
      layered_has_x <= layered_skid_has_x;
      layered_has_y <= layered_skid_has_y;
    end
  end

  wire unused_bits = elements_job_layers[2];
endmodule

// verilator lint_restore
