package org.segcom.chip.st7565.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The AC limits, in each column of the datasheets' tables. */
class TimingTest {
    @ParameterizedTest(name = "{0} on {1} at {2} V")
    @CsvSource(delimiter = '|', textBlock = """
            st7565 | 8080 | 3.3 | tCYC8=240 tCCLW=80 tCCHW=80 tCCLR=140 tCCHR=80 tDS8=40 tDH8=0 tACC8=70
            st7565 | 8080 | 3.0 | tCYC8=400 tCCLW=220 tCCHW=180 tCCLR=220 tCCHR=180 tACC8=140
            st7565 | 6800 | 1.8 | tCYC6=640 tEWLW=360 tEWHW=280 tEWLR=360 tEWHR=280 tDS6=80 tACC6=240
            st7565 | spi  | 2.7 | tSCYC=100 tSHW=50 tSLW=50 tSAS=30 tSAH=20 tSDS=30 tSDH=20 tCSS=30 tCSH=60
            st7567 | spi  | 2.7 | tSCYC=200 tSHW=80 tSLW=80 tSAS=60 tSAH=30 tSDS=60 tSDH=30 tCSS=40 tCSH=100
            st7567 | spi3 | 3.3 | tSCYC=50 tSHW=25 tSLW=25 tSDS=20 tSDH=10 tCSS=20 tCSH=40
            st7567 | 8080 | 3.3 | tAH8=10 tDH8=20
            st7567 | 6800 | 2.8 | tAH6=0 tDH6=20 tEWHW=180 tEWLW=220
            st7567 | i2c  | 3.3 | fSCL=2500 tLOW=160 tHIGH=60 tSU;Data=80 tHD;Data=40 tHD;STA=220 tBUF=150
            nt7534 | 8080 | 2.7 | tCYC8=240 tCCLW=90 tCCLR=120 tCCHW=100 tCCHR=60 tDS8=40 tDH8=10 tACC8=140
            nt7534 | 6800 | 2.6 | tCYC6=400 tEWHW=150 tEWHR=150 tEWLW=120 tEWLR=120 tDS6=80 tDH6=30 tACC6=240
            nt7534 | spi  | 3.3 | tSCYC=120 tSHW=60 tSLW=60 tSAS=30 tSAH=20 tSDS=30 tSDH=20 tCSS=20 tCSH=40
            uc1701 | 8080 | 2.5 | tCY80=80 tPWR80=60 tPWW80=40 tAH80=5 tDS80=30 tCSH80=5 tACC80=60
            uc1701 | spi  | 2.4 | tCYS8=60 tLPWS8=30 tHPWS8=30 tDSS8=24 tCSSAS8=10 tCSHS8=10
            """)
    void limitsAreThoseOfTheSupply(String chip, String bus, double vdd, String limits) {
        assertThat(Benches.plain(chip).on(bus).limits(vdd)).contains(limits.split(" ", -1));
    }
}
