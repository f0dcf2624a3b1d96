// Module harqgen_qam_mapper: Turns bits into I and Q, from BPSK to 256QAM
//
// Generated; do not edit. To make it again:
//   harqgen generate qam-mapper -o .
//
// Turns each symbol's bits into I and Q. A labelling says which bits belong to which point. With the 3gpp
// labelling even bits give I and odd bits give Q; with wimax the first half gives I. On each axis the first bit is
// the sign, 0 for positive. The labels match those of py3gpp and of the Coded Modulation Library. 256qam needs
// 3gpp, and 8psk needs iq-bits. bpsk puts 0 at I = +1. A frame is any number of symbols.
//
// extra-mods adds 5G NR's 1024qam and pi2bpsk, whose points match MATLAB's 5G Toolbox. pi2bpsk puts 0 at 1 + j in
// a frame's even symbols, counted from 0, and at -1 + j in its odd ones.
//
// Our choices: 8psk puts label k ^ (k >> 1) at k * 45 degrees. The ring labelling of 16QAM takes the signs of I
// and Q from bits 0 and 1, and (|I|, |Q|) from bits 2 and 3: 00 is (1,3), 10 is (3,1), 01 is (1,1) and 11 is
// (3,3).
//
// With dtx=1, a 1 in the input dtx makes the bit beside it a DTX mark, as packet-mux gives them. An axis is 0 if
// all the bits that it depends on are marks. Our choice: on any other axis a mark counts as its bit in in.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter   meaning
//   labelling   Which bits go with which point: 3gpp, wimax, ring. Default: 3gpp.
//   iq-bits     0 for odd integers; otherwise the mean power is 1, with 1.0 as 2^(iq-bits - 2): 0, 8, 9, 10, 11,
//               12, 13, 14, 15, 16. Default: 0.
//   extra-mods  Further values of mod, for 5G NR: none, or a comma list from 1024qam, pi2bpsk. Default: none.
//   dtx         1 adds the input dtx, for DTX marks: 0, 1. Default: 0.
//
// Settings
//   setting  default  meaning
//   mod      qpsk     The modulation: qpsk, 16qam, 64qam, 256qam, bpsk.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         8     see the bit layout; other bits are ignored
//   s_axis_tvalid      in         1     a beat is offered
//   s_axis_tready      out        1     the core takes the beat
//   s_axis_tdata       in         8     see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        16    see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        1     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits    holds
//   s_axis_cfg_tdata  [2:0]   mod: 0=qpsk, 1=16qam, 2=64qam, 3=256qam, 4=bpsk
//   s_axis_tdata      [7:0]   in: one symbol, the earliest lowest
//   m_axis_tdata      [7:0]   i: one 8-bit two's complement word
//   m_axis_tdata      [15:8]  q: one 8-bit two's complement word
//   m_axis_tuser      [0]     1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     a clock for each symbol. This is for equal frames back to back, with no gaps or stalls.
//   latency  5 clocks. This is from the first input beat to the first output beat, in an idle core that is offered
//            settings and data together, with no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in QamMapperCore.java, SymbolMapper.java, Variant.java.
module harqgen_qam_mapper (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [7:0]  s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [15:0] m_axis_tdata,
  output wire        m_axis_tlast,
  output wire        m_axis_tuser,
  output wire        error
);

  reg         cfg_empty;
  wire        cfg_valid;
  wire        cfg_ready;
  reg  [2:0]  cfg_held_mod;
  wire [2:0]  cfg_mod;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [7:0]  in_held_data;
  reg         in_held_last;
  wire [7:0]  in_data;
  wire        in_last;
  reg         framed_first;
  wire        framed_ready;
  reg         framed_valid;
  reg  [7:0]  framed_data;
  reg         framed_last;
  reg  [2:0]  framed_cfg_mod;
  reg         framed_cfg_bad;
  reg         map_decoded_valid;
  reg         map_decoded_last;
  reg         map_decoded_bad;
  reg  [2:0]  map_decoded_mod;
  reg         map_decoded_i_negative;
  reg  [2:0]  map_decoded_i_magnitude;
  reg         map_decoded_q_negative;
  reg  [2:0]  map_decoded_q_magnitude;
  reg         map_levelled_valid;
  reg         map_levelled_last;
  reg         map_levelled_bad;
  reg         map_levelled_i_negative;
  reg         map_levelled_q_negative;
  reg  [3:0]  map_levelled_i;
  reg  [3:0]  map_levelled_q;
  reg         map_signed_valid;
  reg         map_signed_last;
  reg         map_signed_bad;
  reg  [4:0]  map_signed_i;
  reg  [4:0]  map_signed_q;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [15:0] out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  wire [15:0] out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  reg         out_valid;
  wire        out_ready;
  reg  [15:0] out_data;
  reg         out_last;
  reg         out_bad;
  reg         refused;
  reg  [3:0]  map_levelled_i_choice;
  reg  [3:0]  map_levelled_i_choice_2;
  reg  [3:0]  map_levelled_i_choice_3;
  reg  [3:0]  map_levelled_i_choice_4;
  reg  [3:0]  map_levelled_q_choice;
  reg  [3:0]  map_levelled_q_choice_2;
  reg  [3:0]  map_levelled_q_choice_3;
  reg  [3:0]  map_levelled_q_choice_4;

  assign s_axis_cfg_tready = cfg_empty;
  assign cfg_valid = s_axis_cfg_tvalid || !cfg_empty;
  assign cfg_mod = cfg_empty ? s_axis_cfg_tdata[2:0] : cfg_held_mod;
  assign cfg_illegal = cfg_mod >= 3'd5;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign in_ready = framed_ready && (!framed_first || cfg_valid);
  assign cfg_ready = framed_ready && framed_first && in_valid;

  always @(*) begin
    case (map_decoded_i_magnitude)
      3'd0: map_levelled_i_choice = 4'd1;
      default: map_levelled_i_choice = 4'd3;
    endcase
  end

  always @(*) begin
    case (map_decoded_i_magnitude)
      3'd0: map_levelled_i_choice_2 = 4'd1;
      3'd1: map_levelled_i_choice_2 = 4'd3;
      3'd2: map_levelled_i_choice_2 = 4'd5;
      default: map_levelled_i_choice_2 = 4'd7;
    endcase
  end

  always @(*) begin
    case (map_decoded_i_magnitude)
      3'd0: map_levelled_i_choice_3 = 4'd1;
      3'd1: map_levelled_i_choice_3 = 4'd3;
      3'd2: map_levelled_i_choice_3 = 4'd5;
      3'd3: map_levelled_i_choice_3 = 4'd7;
      3'd4: map_levelled_i_choice_3 = 4'd9;
      3'd5: map_levelled_i_choice_3 = 4'd11;
      3'd6: map_levelled_i_choice_3 = 4'd13;
      default: map_levelled_i_choice_3 = 4'd15;
    endcase
  end

  always @(*) begin
    case (map_decoded_i_magnitude)
      3'd0: map_levelled_i_choice_4 = 4'd0;
      default: map_levelled_i_choice_4 = 4'd1;
    endcase
  end

  always @(*) begin
    case (map_decoded_q_magnitude)
      3'd0: map_levelled_q_choice = 4'd1;
      default: map_levelled_q_choice = 4'd3;
    endcase
  end

  always @(*) begin
    case (map_decoded_q_magnitude)
      3'd0: map_levelled_q_choice_2 = 4'd1;
      3'd1: map_levelled_q_choice_2 = 4'd3;
      3'd2: map_levelled_q_choice_2 = 4'd5;
      default: map_levelled_q_choice_2 = 4'd7;
    endcase
  end

  always @(*) begin
    case (map_decoded_q_magnitude)
      3'd0: map_levelled_q_choice_3 = 4'd1;
      3'd1: map_levelled_q_choice_3 = 4'd3;
      3'd2: map_levelled_q_choice_3 = 4'd5;
      3'd3: map_levelled_q_choice_3 = 4'd7;
      3'd4: map_levelled_q_choice_3 = 4'd9;
      3'd5: map_levelled_q_choice_3 = 4'd11;
      3'd6: map_levelled_q_choice_3 = 4'd13;
      default: map_levelled_q_choice_3 = 4'd15;
    endcase
  end

  always @(*) begin
    case (map_decoded_q_magnitude)
      3'd0: map_levelled_q_choice_4 = 4'd0;
      default: map_levelled_q_choice_4 = 4'd1;
    endcase
  end

  assign framed_ready = out_skid_empty;
  assign out_skid_valid = map_signed_valid || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? {{3{map_signed_q[4]}}, map_signed_q, {3{map_signed_i[4]}}, map_signed_i} :
      out_skid_held_data;
  assign out_skid_last = out_skid_empty ? map_signed_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (map_signed_bad && map_signed_last) : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = out_data;
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_empty <= 1'b1;
      in_empty <= 1'b1;
      framed_first <= 1'b1;
      framed_valid <= 1'b0;
      map_decoded_valid <= 1'b0;
      map_levelled_valid <= 1'b0;
      map_signed_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_empty <= cfg_ready || !cfg_valid;
      in_empty <= in_ready || !in_valid;
      if (in_valid && (!framed_first || cfg_valid) && framed_ready) framed_first <= in_last;
      if (framed_ready) framed_valid <= in_valid && (!framed_first || cfg_valid);
      if (framed_ready) map_decoded_valid <= framed_valid;
      if (framed_ready) map_levelled_valid <= map_decoded_valid;
      if (framed_ready) map_signed_valid <= map_levelled_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (cfg_empty) cfg_held_mod <= s_axis_cfg_tdata[2:0];
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (framed_ready) begin
      framed_data <= in_data;
      framed_last <= in_last;
    end
    if (framed_ready) begin
      if (framed_first) begin
        framed_cfg_mod <= cfg_mod;
        framed_cfg_bad <= cfg_illegal;
      end
    end
    if (framed_ready) begin
      map_decoded_last <= framed_last;
      map_decoded_bad <= framed_cfg_bad;
      map_decoded_mod <= framed_cfg_mod;
      map_decoded_i_negative <= framed_data[0];
      case (framed_cfg_mod)
        3'd1: map_decoded_i_magnitude <= {2'd0, framed_data[2]};
        3'd2: map_decoded_i_magnitude <= {1'b0, framed_data[2], (framed_data[2] == framed_data[4])};
        3'd3: map_decoded_i_magnitude <= {framed_data[2], (framed_data[2] == framed_data[4]),
            ((framed_data[2] == framed_data[4]) == framed_data[6])};
        3'd4: map_decoded_i_magnitude <= 3'd2;
        default: map_decoded_i_magnitude <= 3'd0;
      endcase
      case (framed_cfg_mod)
        3'd4: map_decoded_q_negative <= framed_data[0];
        default: map_decoded_q_negative <= framed_data[1];
      endcase
      case (framed_cfg_mod)
        3'd1: map_decoded_q_magnitude <= {2'd0, framed_data[3]};
        3'd2: map_decoded_q_magnitude <= {1'b0, framed_data[3], (framed_data[3] == framed_data[5])};
        3'd3: map_decoded_q_magnitude <= {framed_data[3], (framed_data[3] == framed_data[5]),
            ((framed_data[3] == framed_data[5]) == framed_data[7])};
        default: map_decoded_q_magnitude <= 3'd0;
      endcase
    end
    if (framed_ready) begin
      map_levelled_last <= map_decoded_last;
      map_levelled_bad <= map_decoded_bad;
      map_levelled_i_negative <= map_decoded_i_negative;
      map_levelled_q_negative <= map_decoded_q_negative;
      case (map_decoded_mod)
        3'd1: map_levelled_i <= map_levelled_i_choice;
        3'd2: map_levelled_i <= map_levelled_i_choice_2;
        3'd3: map_levelled_i <= map_levelled_i_choice_3;
        3'd4: map_levelled_i <= map_levelled_i_choice_4;
        default: map_levelled_i <= 4'd1;
      endcase
      case (map_decoded_mod)
        3'd1: map_levelled_q <= map_levelled_q_choice;
        3'd2: map_levelled_q <= map_levelled_q_choice_2;
        3'd3: map_levelled_q <= map_levelled_q_choice_3;
        3'd4: map_levelled_q <= map_levelled_q_choice_4;
        default: map_levelled_q <= 4'd1;
      endcase
    end
    if (framed_ready) begin
      map_signed_last <= map_levelled_last;
      map_signed_bad <= map_levelled_bad;
      map_signed_i <= ({1'b0, map_levelled_i} ^ {5{map_levelled_i_negative}}) + {4'd0, map_levelled_i_negative};
      map_signed_q <= ({1'b0, map_levelled_q} ^ {5{map_levelled_q_negative}}) + {4'd0, map_levelled_q_negative};
    end
    if (out_skid_empty) begin
      out_skid_held_data <= {{3{map_signed_q[4]}}, map_signed_q, {3{map_signed_i[4]}}, map_signed_i};
      out_skid_held_last <= map_signed_last;
      out_skid_held_bad <= map_signed_bad && map_signed_last;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
  end

  wire [4:0] unused_padding = s_axis_cfg_tdata[7:3];
endmodule

// verilator lint_restore
