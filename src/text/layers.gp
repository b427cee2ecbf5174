fordiv(core(4*n,1)[2], f, D=-4*n/f^2; if(D%4<2, print(D, " ", quadclassunit(D)[1..2])))
