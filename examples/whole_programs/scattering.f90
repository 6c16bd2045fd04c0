! A plane wave that a cylinder scatters, as a sum of Bessel functions, along a spiral around it.
program scattering
  implicit none
  complex(8), parameter :: i = (0, 1)
  complex(8) :: field, coefficient(0:12)
  real(8) :: r, angle
  integer :: n, point

  do n = 0, 12
    coefficient(n) = -merge(1, 2, n == 0) * i**n * bessel_jn(n, 3d0) / hankel(n, 3d0)
  end do
  do point = 1, 20000
    r = 3 + point / 500d0
    angle = point / 77d0
    field = exp(i * r * cos(angle))
    do n = 0, 12
      field = field + coefficient(n) * hankel(n, r) * cos(n * angle)
    end do
    print '(2es25.17)', log(field)
  end do

contains

  complex(8) function hankel(order, x)
    integer, intent(in) :: order
    real(8), intent(in) :: x
    hankel = cmplx(bessel_jn(order, x), bessel_yn(order, x), 8)
  end function
end program
